name: rdca2
description: DCA restarted from the 2n ends of the level set's axes (Akoa 2005, 7.3.3)
_target_: dcbench.solvers.restart.rdca.RDCA
