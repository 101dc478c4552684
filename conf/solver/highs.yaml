name: highs
description: Peer - HiGHS, for LPs and convex QPs
_target_: dcbench.solvers.peers.highs.Highs
