name: ipopt
description: Peer - Ipopt with exact derivatives
_target_: dcbench.solvers.peers.ipopt.Ipopt
