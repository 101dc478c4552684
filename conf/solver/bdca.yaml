name: bdca
description: DCA with a line search beyond each step
_target_: dcbench.solvers.dc.dca.DCA
step:
  _target_: dcbench.solvers.dc.steps.Boosted
