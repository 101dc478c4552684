name: adaptive
description: The least shift that gives the KKT matrix the right inertia, at each step
_target_: dcbench.axes.decompositions.adaptive.Adaptive
