name: bbalg3
description: Branch and bound for QPs, with no local search (Akoa 2005, 4.2.3)
_target_: dcbench.solvers.branching.spatial.Spatial
