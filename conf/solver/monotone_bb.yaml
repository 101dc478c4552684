name: monotone_bb
description: Branch and bound with polyblock bounds (Akoa 2005, 6.3.3)
_target_: dcbench.solvers.branching.monotone.MonotoneSearch
