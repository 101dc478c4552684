name: bilevel_bb
description: Global optima of linear bilevel programs, by branching on complementarity
_target_: dcbench.solvers.bilevel.exact.ComplementarityBranching
