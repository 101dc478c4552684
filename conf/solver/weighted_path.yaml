name: weighted_path
description: Weighted central path for convex QPs (Djeffal 2013, Algorithm 3)
_target_: dcbench.solvers.central.feasible.FeasiblePath
