family: random_lcp
description: Random monotone or indefinite LCPs with a planted solution
_target_: dcbench.families.random_lcp.RandomLCP
