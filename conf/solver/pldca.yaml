name: pldca
description: DCA for linear programs, by projections (Hamdache 2018)
_target_: dcbench.solvers.linear.pldca.PLDCA
