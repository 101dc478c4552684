name: predictor_corrector
description: The infeasible central path with Mehrotra's corrector, for LPs and convex QPs
_target_: dcbench.solvers.central.infeasible.InfeasiblePath
corrector: true
