name: simplex
description: The tableau simplex method, with two-phase and big-M starts (Hamdache 2018)
_target_: dcbench.solvers.linear.simplex.Simplex
