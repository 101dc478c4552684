"""Convex quadratic programs with a closed form."""

import math

import numpy as np

from dcbench.model.arrays import Vector
from dcbench.model.problem import Polyhedron
from dcbench.model.result import Status
from dcbench.numerics.knapsack import knapsack_multiplier
from dcbench.numerics.matrices import dense
from dcbench.numerics.solution import Solution


class SeparableQP:
    """A positive diagonal Hessian over a box and at most one row, as in a simplex or an SVM's dual."""

    def __init__(self, curvature: Vector, region: Polyhedron) -> None:
        self._curvature, self._rows = curvature, dense(region.A)
        self._sides, self._multiplier = (region.row_lower, region.row_upper), 0.0
        self.set_bounds(region.lower, region.upper)

    def set_bounds(self, lower: Vector, upper: Vector) -> None:
        self._box = lower, upper

    def solve(self, cost: Vector, seconds: float = math.inf) -> Solution:
        free = -cost / self._curvature
        x = free.clip(*self._box)
        value = self._rows @ x
        side = value.clip(*self._sides)
        if np.array_equal(side, value):
            return Solution(Status.CONVERGED, x, np.zeros(value.size))
        row = self._rows[0]
        rates = row / self._curvature
        multiplier = knapsack_multiplier(free, rates, row, float(side[0]), self._box, self._multiplier)
        if multiplier is None:
            return Solution(Status.INFEASIBLE, x, np.zeros(1))
        self._multiplier = multiplier
        return Solution(
            Status.CONVERGED, (free + multiplier * rates).clip(*self._box), np.array([multiplier])
        )
