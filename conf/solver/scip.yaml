name: scip
description: SCIP, the peer for global optimisation
_target_: dcbench.solvers.peers.scip.SCIP
