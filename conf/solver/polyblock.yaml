name: polyblock
description: Tuy's outer approximation by polyblocks (Akoa 2005, 6.2.1)
_target_: dcbench.solvers.branching.monotone.OuterApproximation
