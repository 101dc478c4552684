family: random_binary
description: Random unconstrained 0-1 quadratic programs
_target_: dcbench.families.random_cut.RandomBinary
