name: n4mcl1_safe
description: N4MCL1 with our safeguards
_target_: dcbench.solvers.centres.n4mcl1.SafeN4MCL1
