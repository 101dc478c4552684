name: ipdca_dca
description: IPDCA, then DCA from its point (Akoa 2005, 3.9.1)
_target_: dcbench.solvers.dc.two_phase.TwoPhase
