name: clarabel
description: Peer - Clarabel, for convex QPs and conic programs
_target_: dcbench.solvers.peers.clarabel.Clarabel
