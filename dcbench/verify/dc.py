"""A DC program is solved at a critical point: one that minimises g less a linearisation of h at itself."""

import numpy as np

from dcbench.model.arrays import Vector, largest
from dcbench.model.dc import OracleDCProgram
from dcbench.model.result import Finding
from dcbench.verify.tolerances import finding


def check(problem: OracleDCProgram, x: Vector, multipliers: Vector | None) -> Finding:
    nearest = x.clip(*problem.box())
    violation = largest((x - nearest) / np.maximum(1.0, np.abs(nearest)))
    slope = problem.ask("subgradient", x)
    if problem.has("subproblem"):
        residual = _subproblem_residual(problem, x, slope)
    else:
        gradient = problem.ask("gradient", x)
        residual = largest(x - (x - gradient + slope).clip(*problem.box())) / max(1.0, largest(gradient))
    return finding(problem.objective(x), violation, residual, "criticality residual")


def _subproblem_residual(problem: OracleDCProgram, x: Vector, slope: Vector) -> float:
    """The distance to the subproblem's minimiser; or, since that need not be unique, the root of the gain."""
    other = problem.ask("subproblem", slope)
    here, there = float(problem.g(x.copy())), float(problem.g(other.copy()))
    gain = abs(here - there - slope @ (x - other)) / max(1.0, abs(there))
    return min(largest(x - other) / max(1.0, largest(x)), float(np.sqrt(gain)))
