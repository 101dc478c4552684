name: ipdca
description: Interior points regularised by a DC decomposition (Akoa 2005, 3.6.1)
_target_: dcbench.solvers.interior.ipdca.IPDCA
