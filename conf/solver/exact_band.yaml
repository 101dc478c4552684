name: exact_band
description: Narrowing bands around the equalities, each solved by a local solver (Werquin-Bogaert 1983)
_target_: dcbench.solvers.centres.exact_band.ExactBand
