name: bbdca
description: Branch and bound with DCA, for maximising a convex quadratic (Akoa 2005, 7.4.2)
_target_: dcbench.solvers.branching.spatial.Spatial
local: dca
