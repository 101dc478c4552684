name: m
description: A shakedown problem in residual stresses, (M) of Akoa 2005
_target_: dcbench.axes.formulations.shakedown.Residual
