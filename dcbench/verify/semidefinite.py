"""A semidefinite program is solved at a feasible point whose objective a feasible dual matrix meets."""

import math

import numpy as np

from dcbench.model.arrays import Vector, largest
from dcbench.model.result import Finding
from dcbench.model.semidefinite import SemidefiniteProgram
from dcbench.verify.tolerances import finding


def check(problem: SemidefiniteProgram, x: Vector, multipliers: Vector | None) -> Finding:
    slack, objective = problem.slack(x), problem.objective(x)
    if not np.isfinite(slack).all():
        return Finding(False, objective, math.inf, math.nan, "the slack matrix overflows")
    violation = max(0.0, -problem.least_eigenvalue(slack)) / max(1.0, largest(problem.offset))
    if multipliers is None or np.shape(multipliers) != slack.shape or not np.isfinite(multipliers).all():
        return Finding(False, objective, violation, math.nan, "no dual matrix was offered as a certificate")
    cost = problem.minimised().c
    dual_violation = max(
        largest(multipliers @ problem.coefficients - cost), -problem.least_eigenvalue(multipliers)
    ) / max(1.0, largest(cost))
    # The two gaps are equal at a feasible pair; a huge x can hide either behind a small dual residual.
    gaps = abs(float(cost @ x - problem.offset @ multipliers)), abs(float(slack @ multipliers))
    residual = max(dual_violation, max(gaps) / max(1.0, abs(objective)))
    return finding(objective, violation, residual, "dual residual or gap")
