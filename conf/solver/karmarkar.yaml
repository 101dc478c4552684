name: karmarkar
description: Karmarkar's projective method for LPs (Djeffal 2013, 3.1)
_target_: dcbench.solvers.central.karmarkar.Karmarkar
