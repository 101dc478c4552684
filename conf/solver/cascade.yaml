name: cascade
description: The default for LCPs - pivoting, then DCA, then IPDCA
_target_: dcbench.solvers.lcp.cascade.Cascade
