name: pm
description: A shakedown problem with unit balls for yield conditions, (PM) of Akoa 2005
_target_: dcbench.axes.formulations.shakedown.Reduced
