"""Convex quadratic programs that differ only in their linear term or their bounds."""

import math
from dataclasses import replace
from typing import Any, Protocol

import numpy as np
import piqp
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.model.problem import Polyhedron
from dcbench.model.result import Status
from dcbench.numerics.active_set import ActiveSet
from dcbench.numerics.factorisers import is_dense_work
from dcbench.numerics.linear_program import WarmLP
from dcbench.numerics.matrices import dense, is_diagonal, nonzeros
from dcbench.numerics.solution import Solution

WARM_STEPS = 6
POLISH_STEPS = 6


class Subproblem(Protocol):
    def set_bounds(self, lower: Vector, upper: Vector) -> None: ...

    def solve(self, cost: Vector, seconds: float = math.inf) -> Solution: ...


def convex_subproblem(hessian: Matrix, region: Polyhedron) -> Subproblem:
    """The cheapest exact method for min x'(hessian)x/2 + cost'x over the region."""
    if not nonzeros(hessian):
        return WarmLP(region)
    if not region.A.shape[0] and is_diagonal(hessian) and hessian.diagonal().min() > 0:
        return SeparableQP(hessian.diagonal(), region)
    return WarmQP(hessian, region)


class SeparableQP:
    """A positive diagonal Hessian over a box, in closed form."""

    def __init__(self, curvature: Vector, region: Polyhedron) -> None:
        self._curvature = curvature
        self.set_bounds(region.lower, region.upper)

    def set_bounds(self, lower: Vector, upper: Vector) -> None:
        self._box = lower, upper

    def solve(self, cost: Vector, seconds: float = math.inf) -> Solution:
        return Solution(Status.CONVERGED, np.clip(-cost / self._curvature, *self._box), np.zeros(0))


class WarmQP:
    """Tries the last active set first, and otherwise polishes PIQP's interior solution on its own.

    Without the polish, the interior method's noise would keep DCA's step test from ever passing.
    """

    def __init__(self, hessian: Matrix, region: Polyhedron) -> None:
        self._hessian, self._region = hessian, region
        self._active = ActiveSet(hessian, region)
        self._equal = region.row_lower == region.row_upper
        self._scale = largest(hessian)
        self._interior: Any = None
        self._last: Solution | None = None

    def set_bounds(self, lower: Vector, upper: Vector) -> None:
        self._region = replace(self._region, lower=lower, upper=upper)
        self._active.set_bounds(lower, upper)

    def solve(self, cost: Vector, seconds: float = math.inf) -> Solution:
        solution = self._last and self._active.finish(cost, self._last, WARM_STEPS)
        if solution is None:
            solution = self._solve_cold(cost, seconds)
        self._last = solution if solution.status is Status.CONVERGED else None
        return solution

    def _solve_cold(self, cost: Vector, seconds: float) -> Solution:
        rough = self._solve_interior(cost)
        is_finite = np.isfinite(rough.x).all() and np.isfinite(rough.multipliers).all()
        if is_finite and (exact := self._polish(cost, rough)):
            return exact
        if rough.status is Status.CONVERGED:
            return rough
        # Ill-conditioned rows defeat the interior method. The simplex method has the last word on whether
        # the region is empty, and its vertex for the gradient is another guess of the active set.
        vertex = WarmLP(self._region).solve(cost + self._hessian @ rough.x if is_finite else cost, seconds)
        if vertex.status is Status.CONVERGED:
            return self._polish(cost, vertex) or rough
        return rough if vertex.status is Status.UNBOUNDED else vertex

    def _polish(self, cost: Vector, near: Solution) -> Solution | None:
        self._active.guess(cost, near)
        return self._active.finish(cost, near, POLISH_STEPS)

    def _solve_interior(self, cost: Vector) -> Solution:
        changing = {
            "c": cost / self._scale,
            "x_l": self._region.lower.copy(),
            "x_u": self._region.upper.copy(),
        }
        if self._interior is None:
            self._set_up(changing)
        else:
            self._interior.update(**changing)
        ending = self._interior.solve()
        statuses = {piqp.PIQP_SOLVED: Status.CONVERGED, piqp.PIQP_DUAL_INFEASIBLE: Status.UNBOUNDED}
        found, multipliers = self._interior.result, np.zeros(self._equal.size)
        multipliers[self._equal], multipliers[~self._equal] = -found.y, found.z_l - found.z_u
        return Solution(statuses.get(ending, Status.STALLED), np.array(found.x), multipliers * self._scale)

    def _set_up(self, changing: dict[str, Vector]) -> None:
        region, is_dense = self._region, is_dense_work(self._hessian, self._region.A)
        equal, unequal = np.flatnonzero(self._equal), np.flatnonzero(~self._equal)

        def stored(matrix: Matrix) -> Matrix:
            return np.array(dense(matrix), order="F") if is_dense else sp.csc_matrix(matrix, copy=True)

        self._interior = piqp.DenseSolver() if is_dense else piqp.SparseSolver()
        self._interior.settings.eps_abs = 1e-9
        self._interior.settings.eps_rel = 1e-10
        self._interior.setup(
            P=stored(self._hessian / self._scale),
            A=stored(region.A[equal]),
            b=region.row_lower[equal],
            G=stored(region.A[unequal]),
            h_l=region.row_lower[unequal],
            h_u=region.row_upper[unequal],
            **changing,
        )
