name: nipa
description: Non-interior smoothing Newton method (Akoa 2005, 2.6.1)
_target_: dcbench.solvers.interior.nipa.NIPA
