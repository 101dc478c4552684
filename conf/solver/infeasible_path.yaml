name: infeasible_path
description: Infeasible central path for convex QPs (Djeffal 2013, Algorithm 1)
_target_: dcbench.solvers.central.infeasible.InfeasiblePath
