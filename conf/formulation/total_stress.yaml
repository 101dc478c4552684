name: total_stress
description: A shakedown problem in total stresses (Akoa 2005, Remark 8.4.1)
_target_: dcbench.axes.formulations.shakedown.Total
