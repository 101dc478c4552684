name: bbalg2
description: Branch and bound for QPs, with DCA in each rectangle (Akoa 2005, 4.2.2)
_target_: dcbench.solvers.branching.spatial.Spatial
local: dca
