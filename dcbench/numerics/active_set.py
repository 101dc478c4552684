"""Exact solutions of a convex QP from a guess of its active set."""

import numpy as np

from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.model.problem import Polyhedron
from dcbench.model.result import Status
from dcbench.numerics.kkt import KKTSystem
from dcbench.numerics.matrices import row_sizes, submatrix
from dcbench.numerics.solution import Solution

TOLERANCE = 1e-10
REGULARISATION = 1e-10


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
        self._sides = self._factorised = None

    def set_bounds(self, lower: Vector, upper: Vector) -> None:
        self._low[: self._n], self._high[: self._n] = lower, upper

    def guess(self, cost: Vector, near: Solution) -> None:
        """Call active whatever has a multiplier larger than its slack at an approximate solution."""
        value, dual = self._state(cost, near.x, near.multipliers)
        pull = dual * self._sizes**2 / self._curvature
        self._sides = (value - pull > self._high).astype(np.int8) - (value - pull < self._low)

    def finish(self, cost: Vector, near: Solution, steps: int) -> Solution | None:
        """The solution, if at most `steps` exchanges from the present set find it."""
        if self._sides is None:
            return None
        x, multipliers, sides = near.x, near.multipliers, self._sides
        fixed = self._low == self._high
        wrong_before = np.inf
        for _ in range(steps):
            sides = np.where(fixed, -1, sides)
            sides[~np.isfinite(np.where(sides < 0, self._low, self._high))] = 0
            if (point := self._on_face(cost, sides, x, multipliers)) is None:
                return None
            x, multipliers = point
            value, dual = self._state(cost, x, multipliers)
            slop = TOLERANCE * (1 + np.abs(value))
            dual_slop = TOLERANCE * max(largest(cost), self._curvature * largest(x)) / self._sizes
            below, above = value < self._low - slop, value > self._high + slop
            released = ~fixed & (sides * dual > dual_slop)
            adrift = np.abs(value - np.where(sides < 0, self._low, self._high)) > slop
            if np.where(sides == 0, np.abs(dual) > dual_slop, adrift).any():
                return None  # the equations of this face have no solution
            wrong = int((below | above | released).sum())
            if not wrong:
                self._sides = sides
                return Solution(
                    Status.CONVERGED, x.clip(self._low[: self._n], self._high[: self._n]), point[1]
                )
            if wrong > 2 * wrong_before:
                return None
            wrong_before = wrong
            sides = np.select([below, above, released], [-1, 1, 0], sides)
        return None

    def _state(self, cost: Vector, x: Vector, multipliers: Vector) -> tuple[Vector, Vector]:
        reduced = self._hessian @ x + cost - self._transpose @ multipliers
        return np.concatenate([x, self._rows @ x]), np.concatenate([reduced, multipliers])

    def _on_face(
        self, cost: Vector, sides: Vector, x: Vector, multipliers: Vector
    ) -> tuple[Vector, Vector] | None:
        """Minimise on a face. It solves for a correction, so multipliers that are not unique stay near."""
        n, target = self._n, np.where(sides < 0, self._low, self._high)
        free, active = np.flatnonzero(sides[:n] == 0), np.flatnonzero(sides[n:])
        x, multipliers = np.where(sides[:n] == 0, x, target[:n]), np.where(sides[n:] == 0, 0.0, multipliers)
        if not free.size:
            return x, multipliers
        if self._factorised is None or not np.array_equal(sides != 0, self._factorised):
            self._factorised = None
            self._system = KKTSystem(
                submatrix(self._hessian, free, free), submatrix(self._rows, active, free)
            )
            push = REGULARISATION * self._curvature, REGULARISATION / self._curvature
            if not self._system.factorise(regularisation=push):
                return None
            self._factorised = sides != 0
        value, dual = self._state(cost, x, multipliers)
        step, negated = self._system.solve(-dual[free], (target - value)[n + active])
        x[free] += step
        multipliers[active] -= negated
        return (x, multipliers) if np.isfinite(self._system.error) else None
