name: feasible_path
description: Feasible central path for convex QPs (Djeffal 2013, Algorithm 2)
_target_: dcbench.solvers.central.feasible.FeasiblePath
weighted: false
