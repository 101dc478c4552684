name: indca
description: DCA with a constant share of inertia
_target_: dcbench.solvers.dc.dca.DCA
step:
  _target_: dcbench.solvers.dc.steps.Inertial
