"""Convex quadratic programs that differ only in their linear term or their bounds."""

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from time import perf_counter
from typing import Protocol

import numpy as np

from dcbench.model.arrays import Matrix, Vector
from dcbench.model.problem import Polyhedron
from dcbench.model.result import Status
from dcbench.numerics.active_set import ActiveSet
from dcbench.numerics.factorisers import is_dense_work
from dcbench.numerics.first_order import Splitting, projected_gradient
from dcbench.numerics.interior_qp import InteriorQP
from dcbench.numerics.linear_program import WarmLP
from dcbench.numerics.matrices import is_diagonal, nonzeros
from dcbench.numerics.separable_qp import SeparableQP
from dcbench.numerics.solution import Solution

#: Up to this many variables and rows, the interior method costs no more than a few exchanges.
SMALL = 150
WARM_EXCHANGES = 8
POLISH_EXCHANGES = 6


class Subproblem(Protocol):
    def set_bounds(self, lower: Vector, upper: Vector) -> None: ...

    def solve(self, cost: Vector, seconds: float = math.inf) -> Solution: ...


def convex_subproblem(hessian: Matrix, region: Polyhedron, near: Vector | None = None) -> Subproblem:
    """The cheapest exact method for min x'(hessian)x/2 + cost'x over the region.

    `near` is a point whose active set may resemble that of the first solution.
    """
    if not nonzeros(hessian):
        return WarmLP(region)
    if region.A.shape[0] <= 1 and is_diagonal(hessian) and hessian.diagonal().min() > 0:
        return SeparableQP(hessian.diagonal(), region)
    return WarmQP(hessian, region, near)


class WarmQP:
    """Exchanges from the last active set. If they fail, ever dearer methods supply a better guess of the set.

    Every solution is exact on its face: an interior method's noise would keep DCA's step test from passing.
    """

    def __init__(self, hessian: Matrix, region: Polyhedron, near: Vector | None = None) -> None:
        self._hessian, self._region = hessian, region
        self._active = ActiveSet(hessian, region)
        m, n = region.A.shape
        self._is_small = m + n <= SMALL
        self._last = Solution(Status.STALLED, np.zeros(n) if near is None else near, np.zeros(m))
        self._is_warm = near is not None and not self._is_small and self._active.touch(near)

    def set_bounds(self, lower: Vector, upper: Vector) -> None:
        self._region = replace(self._region, lower=lower, upper=upper)
        self._active.set_bounds(lower, upper)

    def solve(self, cost: Vector, seconds: float = math.inf) -> Solution:
        self._deadline = perf_counter() + seconds
        warm = self._is_warm and self._active.finish(cost, self._last, WARM_EXCHANGES, self._deadline)
        solution = warm or self._from_guesses(cost) or self._solve_cold(cost)
        self._is_warm = solution.status is Status.CONVERGED
        if self._is_warm:
            self._last = solution
        return solution

    @cached_property
    def _interior(self) -> InteriorQP:
        return InteriorQP(self._hessian, self._region)

    @cached_property
    def _splitting(self) -> Splitting:
        return Splitting(self._hessian, self._region)

    def _from_guesses(self, cost: Vector) -> Solution | None:
        for rough in () if self._is_small else self._guesses(cost):
            if (exact := self._polish(cost, rough)) or perf_counter() > self._deadline:
                return exact
        return None

    def _guesses(self, cost: Vector) -> Iterable[Solution]:
        region, last = self._region, self._last
        if region.A.shape[0] <= 1:
            return projected_gradient(self._hessian, region, cost, last.x)
        if not is_dense_work(self._hessian, region.A):
            reduced = self._active.reduced_cost(cost, last) * (last.status is Status.CONVERGED)
            return self._splitting.points(cost, region, last, reduced, self._deadline)
        if self._is_warm:
            return ()
        # Dense factorisations are dear, so a vertex that two pivots a row reach is worth a try.
        simplex = WarmLP(region, simplex_iteration_limit=2 * region.A.shape[0])
        vertex = simplex.solve(cost + self._hessian @ last.x)
        return (vertex,) if vertex.status is Status.CONVERGED else ()

    def _solve_cold(self, cost: Vector) -> Solution:
        if perf_counter() > self._deadline:
            return Solution(Status.TIME_LIMIT, np.zeros(cost.size), np.zeros(self._region.A.shape[0]))
        rough = self._interior.solve(cost, self._region.lower, self._region.upper)
        is_finite = np.isfinite(rough.x).all() and np.isfinite(rough.multipliers).all()
        if is_finite and (exact := self._polish(cost, rough)):
            return exact
        if rough.status is Status.CONVERGED:
            return rough
        # Ill-conditioned rows defeat the interior method. The simplex method has the last word on whether
        # the region is empty, and its vertex for the gradient is another guess of the active set.
        slope = cost + self._hessian @ rough.x if is_finite else cost
        vertex = WarmLP(self._region).solve(slope, max(0.0, self._deadline - perf_counter()))
        if vertex.status is Status.CONVERGED:
            return self._polish(cost, vertex) or rough
        return rough if vertex.status is Status.UNBOUNDED else vertex

    def _polish(self, cost: Vector, near: Solution) -> Solution | None:
        self._active.guess(cost, near)
        return self._active.finish(cost, near, POLISH_EXCHANGES, self._deadline)
