name: multistart
description: The best of many runs of a local solver, from random starts
_target_: dcbench.solvers.restart.multistart.Multistart
