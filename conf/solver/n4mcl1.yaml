name: n4mcl1
description: The method of centres with bands for equalities, as published (Werquin-Bogaert 1983)
_target_: dcbench.solvers.centres.n4mcl1.N4MCL1
