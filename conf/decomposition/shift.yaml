name: shift
description: (Q + rho I, rho I), the choice of Akoa 2005
_target_: dcbench.axes.decompositions.quadratic.Shift
