name: adca
description: DCA with Nesterov's extrapolation
_target_: dcbench.solvers.dc.dca.DCA
step:
  _target_: dcbench.solvers.dc.steps.Accelerated
