name: penalty_sweep
description: The best of penalty_dca over five penalties
_target_: dcbench.solvers.bilevel.penalty_dca.PenaltySweep
