name: bbalg1
description: Branch and bound for QPs, with IPDCA then DCA in each rectangle (Akoa 2005, 4.2.1)
_target_: dcbench.solvers.branching.spatial.Spatial
local: ipdca_dca
local_start: centre
