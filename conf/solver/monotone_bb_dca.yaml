name: monotone_bb_dca
description: Branch and bound with polyblock bounds and DCA, for QPs (Akoa 2005, 6.3.3)
_target_: dcbench.solvers.branching.monotone.MonotoneSearch
local: dca
