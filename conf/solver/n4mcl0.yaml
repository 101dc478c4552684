name: n4mcl0
description: The linearised method of centres, for inequalities in a box (Werquin-Bogaert 1983)
_target_: dcbench.solvers.centres.n4mcl0.N4MCL0
