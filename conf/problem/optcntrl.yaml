family: optcntrl
description: Optimal control of a damped spring (Akoa 2005, 2.9.2)
_target_: dcbench.families.control.OptimalControl
