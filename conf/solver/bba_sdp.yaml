name: bba_sdp
description: Branch and bound on 0-1 variables with the semidefinite bound
_target_: dcbench.solvers.cuts.bba.BBA
bound: semidefinite
round_bounds: true
