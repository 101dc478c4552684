name: lowrank_dca
description: The default for max-cut and 0-1 programs - DCA on unit vectors, rounding and flips, with a proved bound
_target_: dcbench.solvers.cuts.lowrank.LowRankDCA
