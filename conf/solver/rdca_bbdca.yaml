name: rdca_bbdca
description: RDCA2, then bbdca from its point (Akoa 2005, 7.6.1)
_target_: dcbench.solvers.branching.spatial.Spatial
first: rdca2
local: dca
