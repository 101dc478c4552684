"""A smooth program is solved at a feasible point where some multipliers meet the KKT conditions."""

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Vector, largest
from dcbench.model.problem import Constrained, Polyhedron, SmoothProgram
from dcbench.model.result import Finding, Status
from dcbench.numerics.linear_program import WarmLP
from dcbench.numerics.matrices import row_sizes, scale_rows
from dcbench.verify.tolerances import FEASIBILITY, RESIDUAL, finding

SEARCH_SECONDS = 30.0


def infeasibility(problem: Constrained, x: Vector) -> float:
    """The largest violation of a bound or a row, each relative to max(1, |its side|)."""
    values = np.concatenate([x, problem.constraints(x)])
    nearest = np.clip(
        values, np.r_[problem.lower, problem.row_lower], np.r_[problem.upper, problem.row_upper]
    )
    return largest((values - nearest) / np.maximum(1.0, np.abs(nearest)))


class Stationarity:
    """The KKT residual of a point, as a function of the rows' multipliers.

    The bounds take up whatever the rows leave of the gradient. Each multiplier then counts times its
    distance (at most 1) from the side that its sign points to, relative to max(1, |gradient|).
    Rows are scaled to a largest slope of 1.
    """

    def __init__(self, problem: Constrained, x: Vector, gradient: Vector) -> None:
        jacobian, rows = problem.jacobian(x), problem.constraints(x)
        sizes = row_sizes(jacobian)
        self._sizes = np.where(sizes > 0, sizes, 1.0)
        self._unit = max(1.0, largest(gradient))
        self._gradient, self._rows = gradient / self._unit, scale_rows(1 / self._sizes, jacobian)
        self._below = np.r_[x - problem.lower, (rows - problem.row_lower) / self._sizes].clip(0, 1)
        self._above = np.r_[problem.upper - x, (problem.row_upper - rows) / self._sizes].clip(0, 1)

    def residual(self, multipliers: Vector) -> float:
        return self._scaled_residual(multipliers * self._sizes / self._unit)

    def _scaled_residual(self, scaled: Vector) -> float:
        every = np.concatenate([self._gradient - scaled @ self._rows, scaled])
        return largest(every * np.where(every > 0, self._below, self._above))

    def least_residual(self) -> float:
        """The residual for the best multipliers, which a linear program finds."""
        m = self._rows.shape[0]
        linear = sp.vstack([-sp.csr_array(self._rows).T, sp.eye_array(m)], format="csr")
        offset, weights = np.tile(np.r_[self._gradient, np.zeros(m)], 2), np.r_[self._below, -self._above]
        kept = np.flatnonzero(np.abs(weights) > RESIDUAL * 1e-3)
        weighted = scale_rows(weights, sp.vstack([linear, linear], format="csr"))[kept]
        rows = sp.hstack([weighted, sp.csr_array(-np.ones((kept.size, 1)))])
        sides = np.full(kept.size, -np.inf), -(weights * offset)[kept]
        region = Polyhedron(rows, *sides, np.r_[np.full(m, -np.inf), 0.0], np.full(m + 1, np.inf))
        found = WarmLP(region, presolve="on").solve(np.r_[np.zeros(m), 1.0], SEARCH_SECONDS)
        return self._scaled_residual(found.x[:m] if found.status is Status.CONVERGED else np.zeros(m))


def check(problem: SmoothProgram, x: Vector, multipliers: Vector | None) -> Finding:
    violation = infeasibility(problem, x)
    stationarity = Stationarity(problem, x, problem.minimised().gradient(x))
    if multipliers is None or np.shape(multipliers) != (problem.m,):
        multipliers = np.zeros(problem.m)
    residual = stationarity.residual(np.nan_to_num(multipliers))
    if problem.m and RESIDUAL < residual < np.inf and violation <= FEASIBILITY:
        residual = min(residual, stationarity.least_residual())
    return finding(problem.objective(x), violation, residual, "KKT residual")
