name: projective
description: Projective method for monotone LCPs (Djeffal 2013, 3.2)
_target_: dcbench.solvers.central.projective.Projective
