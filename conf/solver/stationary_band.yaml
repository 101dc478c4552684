name: stationary_band
description: The band algorithm with stationary points, which N4MCL1 grew from (Werquin-Bogaert 1983, chapter III)
_target_: dcbench.solvers.centres.stationary_band.StationaryBand
