name: short_step
description: Weighted short-step method for monotone LCPs (Djeffal 2013, 3.3)
_target_: dcbench.solvers.central.short_step.ShortStep
