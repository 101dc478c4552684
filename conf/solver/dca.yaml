name: dca
description: The DC algorithm (Akoa 2005, 3.8.1)
_target_: dcbench.solvers.dc.dca.DCA
