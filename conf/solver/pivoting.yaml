name: pivoting
description: Block principal pivoting for LCPs
_target_: dcbench.solvers.lcp.pivoting.BlockPivoting
