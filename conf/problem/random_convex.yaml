family: random_convex
description: Seeded sparse LPs and convex QPs with a planted solution
_target_: dcbench.families.random_convex.RandomConvex
