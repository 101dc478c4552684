name: rdca1
description: DCA restarted from 8n points of the level set (Akoa 2005, 7.3.1)
_target_: dcbench.solvers.restart.rdca.RDCA
refinements: 2
