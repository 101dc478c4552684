name: libsvm
description: libsvm through scikit-learn, for support-vector machines (peer)
_target_: dcbench.solvers.peers.libsvm.Libsvm
