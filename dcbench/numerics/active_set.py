"""Exact solutions of a convex QP from a guess of its active set."""

from time import perf_counter

import numpy as np

from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.model.problem import Polyhedron
from dcbench.model.result import Status
from dcbench.numerics.face import Face
from dcbench.numerics.matrices import row_sizes, submatrix
from dcbench.numerics.solution import Solution
from dcbench.numerics.warm_product import WarmProduct

TOLERANCE = 1e-10
TOUCHING = 1e-6
#: Exchanges in a row that may fail to lower the count of wrong signs.
PATIENCE = 1


class ActiveSet:
    """Primal-dual active-set steps on min x'Gx/2 + cost'x over a polyhedron.

    Bounds and rows are numbered together, and `sides` holds -1, 0 or 1 for each: at its lower side,
    inactive, at its upper side. The factors are kept for as long as the set stays the same.
    """

    def __init__(self, hessian: Matrix, region: Polyhedron) -> None:
        self._hessian, self._rows, self._transpose = hessian, region.A, region.A.T
        self._n = region.lower.size
        self._low = np.concatenate([region.lower, region.row_lower])
        self._high = np.concatenate([region.upper, region.row_upper])
        self._sizes = np.concatenate([np.ones(self._n), np.maximum(row_sizes(region.A), 1e-12)])
        self._curvature = largest(hessian)
        self._sides = np.zeros(self._low.size, np.int8)
        self._factorised: Vector | None = None
        self._times_hessian = WarmProduct(hessian)

    def set_bounds(self, lower: Vector, upper: Vector) -> None:
        self._low[: self._n], self._high[: self._n] = lower, upper

    def guess(self, cost: Vector, near: Solution) -> None:
        """Call active whatever has a multiplier larger than its slack at an approximate solution."""
        value, dual = self._state(cost, near.x, near.multipliers)
        pull = dual * self._sizes**2 / self._curvature
        self._sides = (value - pull > self._high).astype(np.int8) - (value - pull < self._low)

    def touch(self, x: Vector) -> bool:
        """Call active whatever `x` touches, and say whether it is feasible enough for that to be a guess."""
        value = np.concatenate([x, self._rows @ x])
        reach = TOUCHING * (1 + np.abs(value))
        self._sides = np.select([value - reach < self._low, value + reach > self._high], [-1, 1]).astype(
            np.int8
        )
        return bool((np.abs(value - value.clip(self._low, self._high)) <= reach).all())

    def reduced_cost(self, cost: Vector, at: Solution) -> Vector:
        return self._state(cost, at.x, at.multipliers)[1][: self._n]

    def finish(self, cost: Vector, near: Solution, steps: int, deadline: float = np.inf) -> Solution | None:
        """The solution, if at most `steps` exchanges from the present set find it."""
        x, multipliers, fixed = near.x, near.multipliers, self._low == self._high
        sides = np.where(fixed, -1, self._sides)
        sides[~np.isfinite(np.where(sides < 0, self._low, self._high))] = 0
        dual_slop = TOLERANCE * (max(largest(cost), self._curvature * largest(x)) or self._curvature)
        fewest, patience = np.inf, PATIENCE
        for _ in range(steps):
            if (found := self._on_face(cost, sides, x, multipliers, dual_slop)) is None:
                return None
            point, exact = found
            value, dual = self._state(cost, *point)
            slop = TOLERANCE * (1 + np.abs(value))
            below, above = (
                (sides == 0) & (value < self._low - slop),
                (sides == 0) & (value > self._high + slop),
            )
            released = ~fixed & (sides * dual * self._sizes > dual_slop)
            wrong = int(np.count_nonzero(below | above | released))
            if exact:
                x, multipliers = point
            if exact and not wrong:
                self._sides = sides
                inside = x.clip(self._low[: self._n], self._high[: self._n])
                return Solution(Status.CONVERGED, inside, multipliers)
            fewest, patience = (wrong, PATIENCE) if wrong < fewest else (fewest, patience - 1)
            if not wrong or patience < 0 or perf_counter() > deadline:
                return None
            sides[below], sides[above], sides[released] = -1, 1, 0
        return None

    def _state(self, cost: Vector, x: Vector, multipliers: Vector) -> tuple[Vector, Vector]:
        """The values of the variables and the rows, and their multipliers."""
        gradient = self._times_hessian(x) + cost
        if not multipliers.size:
            return x, gradient
        reduced = gradient - self._transpose @ multipliers
        return np.concatenate([x, self._rows @ x]), np.concatenate([reduced, multipliers])

    def _on_face(
        self, cost: Vector, sides: Vector, x: Vector, multipliers: Vector, dual_slop: float
    ) -> tuple[tuple[Vector, Vector], bool] | None:
        """Minimise on a face. It solves for a correction, so multipliers that are not unique stay near."""
        n, target, is_free = self._n, np.where(sides < 0, self._low, self._high), sides == 0
        free, active = np.flatnonzero(is_free[:n]), np.flatnonzero(~is_free[n:])
        x, multipliers = np.where(is_free[:n], x, target[:n]), np.where(is_free[n:], 0.0, multipliers)
        if self._factorised is None or not np.array_equal(is_free, self._factorised):
            blocks = submatrix(self._hessian, free, free), submatrix(self._rows, active, free)
            self._face, self._factorised = Face(*blocks, self._curvature, self._sizes[n + active]), is_free
        if not self._face.is_convex:
            return None
        value, dual = self._state(cost, x, multipliers)
        wanted = target[n + active]
        allowed = np.concatenate([np.full(free.size, dual_slop), TOLERANCE * (1 + np.abs(wanted))])
        step, exact = self._face.solve(np.concatenate([-dual[free], wanted - value[n + active]]), allowed)
        x[free] += step[: free.size]
        multipliers[active] -= step[free.size :]
        return ((x, multipliers), exact) if np.isfinite(step).all() else None
