name: auto
description: The default for QPs and LPs - predictor_corrector if convex, else ipdca
_target_: dcbench.solvers.auto.ByConvexity
