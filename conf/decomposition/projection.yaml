name: projection
description: (rho I, rho I - Q), so that each step is a projection
_target_: dcbench.axes.decompositions.quadratic.Projection
