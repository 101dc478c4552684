family: random_sdp
description: Seeded semidefinite programs with a planted solution
_target_: dcbench.families.random_sdp.RandomSDP
