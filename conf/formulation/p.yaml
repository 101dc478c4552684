name: p
description: A shakedown problem in residual and total stresses, (P) of Akoa 2005
_target_: dcbench.axes.formulations.shakedown.Original
