"""A problem over one rectangle, as the maximum of an increasing function over a normal set.

One more variable t carries the part of the objective that falls (Akoa 2005, section 6.2.5). Rays run
parallel to the diagonal of the box: the method needs its origin below the box, and this is the far limit.
"""

import math
from collections.abc import Callable
from typing import Protocol

import numpy as np

from dcbench.model.arrays import Vector
from dcbench.model.monotone import MonotoneProgram
from dcbench.model.problem import Polyhedron
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.result import Status
from dcbench.numerics.dual_bound import dual_bound
from dcbench.numerics.linear_program import WarmLP
from dcbench.numerics.matrices import dense
from dcbench.solvers.branching.rectangles import Rectangle, contains

BISECTIONS = 16
ROUNDING = 1e-12


class Increasing(Protocol):
    #: The rectangle with t's range added.
    box: Rectangle

    def values(self, vertices: Vector) -> Vector:
        """For each row, a bound on the feasible points below it; -inf if there can be none."""

    def retreat(self, vertex: Vector) -> tuple[float, Vector | None]:
        """A share s of the diagonal, and a feasible point of the problem if one was met.

        No point of the normal set lies strictly above vertex - s diagonal. s is inf if the set is empty.
        """


def bisect(
    is_inside: Callable[[float], bool], outside: float, inside: float, steps: int
) -> tuple[float, float]:
    for _ in range(steps):
        middle = (outside + inside) / 2
        outside, inside = (outside, middle) if is_inside(middle) else (middle, inside)
    return outside, inside


class GeneralForm:
    """Maximise f(x) + t - minus(upper) over g(x) <= 0, t + minus(x) <= minus(upper) and h(x) >= 0."""

    def __init__(self, program: MonotoneProgram, rectangle: Rectangle) -> None:
        self._program, self._most = program, program.loss(rectangle.upper)
        spare = max(0.0, self._most - program.loss(rectangle.lower))
        self.box = Rectangle(np.append(rectangle.lower, 0.0), np.append(rectangle.upper, spare))
        self._widths, self._is_empty = self.box.widths, program.excess(rectangle.lower) > 0

    def values(self, vertices: Vector) -> Vector:
        program = self._program
        gains = [-math.inf if program.shortfall(x) > 0 else program.gain(x) for x in vertices[:, :-1]]
        return np.array(gains) + vertices[:, -1] - self._most

    def retreat(self, vertex: Vector) -> tuple[float, Vector | None]:
        if self._is_empty:
            return math.inf, None

        def point(share: float) -> Vector:
            return np.maximum(vertex - share * self._widths, self.box.lower)

        def is_inside(share: float) -> bool:
            z = point(share)
            has_room = z[-1] == 0 or z[-1] + self._program.loss(z[:-1]) <= self._most
            return has_room and self._program.excess(z[:-1]) <= 0

        outside, inside = (0.0, 0.0) if is_inside(0.0) else bisect(is_inside, 0.0, 1.0, BISECTIONS)
        while 0 == outside < inside / 2 and inside > 1e-14:  # a short retreat needs digits of its own
            outside, inside = bisect(is_inside, 0.0, inside, BISECTIONS)
        x = point(inside)[:-1]
        return outside, x if self._program.shortfall(x) <= 0 else None


class QuadraticForm:
    """Maximise f(x) + w'(x - upper) + t, below some point of the polyhedron {x feasible, t <= w'(upper - x)}.

    f is the negated program, and w the steepest fall of f along each axis within the rectangle. The falling
    part is linear so that one linear program gives the exact projection (Propositions 6.2.7 and 6.3.1).
    """

    def __init__(self, program: QuadraticProgram, rectangle: Rectangle) -> None:
        (lower, upper), n, m, Q = rectangle, program.n, program.m, dense(program.Q)
        self._program, self._Q, self._upper = program, Q, upper
        self._negative_part = np.maximum(0.0, -Q)
        steepest = program.gradient((lower + upper) / 2) + np.abs(Q) @ rectangle.widths / 2
        self._falls = falls = np.maximum(0.0, steepest)
        self.box = Rectangle(np.append(lower, 0.0), np.append(upper, falls @ rectangle.widths))
        # Columns: the feasible point, s, and the vertex, which its bounds fix. Only they change.
        rows = np.zeros((m + n + 1, 2 * n + 2))
        rows[:m, :n], rows[m:-1, :n], rows[-1, :n] = dense(program.A), np.eye(n), -falls
        rows[m:, n], rows[m:, n + 1 :] = self.box.widths, -np.eye(n + 1)
        self._region = Polyhedron(
            rows,
            np.concatenate([program.row_lower, np.zeros(n), [-falls @ upper]]),
            np.concatenate([program.row_upper, np.full(n + 1, np.inf)]),
            np.concatenate([lower, [0.0], self.box.upper]),
            np.concatenate([upper, [1.0], self.box.upper]),
        )
        self._cost = np.eye(1, 2 * n + 2, n)[0]
        self._simplex = WarmLP(self._region)

    def values(self, vertices: Vector) -> Vector:
        """Only points with t at its greatest matter, and those lie in a simplex below the vertex.

        The objective at the vertex is f plus the simplex's size, as if f fell at the rate w throughout.
        Its true fall there is a tighter bound, which shrinks faster than the simplex does.
        """
        x, program, falls = vertices[:, :-1], self._program, self._falls
        gradients = x @ self._Q + program.c
        sizes = (x - self._upper) @ falls + vertices[:, -1] + ROUNDING * self.box.upper[-1]
        divisors = np.where(falls > 0, falls, np.inf)
        reaches = np.minimum(x - self.box.lower[:-1], np.where(falls > 0, sizes[:, None] / divisors, np.inf))
        rates = ((gradients + reaches @ self._negative_part) / divisors).max(axis=1).clip(0.0, 1.0)
        negated = (x * (gradients + program.c)).sum(axis=1) / 2 + program.constant
        return np.where(sizes < 0, -np.inf, rates * sizes - negated)

    def retreat(self, vertex: Vector) -> tuple[float, Vector | None]:
        region, n = self._region, self._program.n
        region.lower[n + 1 :] = region.upper[n + 1 :] = vertex
        self._simplex.set_bounds(region.lower, region.upper)
        found = self._simplex.solve(self._cost)
        if found.status is not Status.CONVERGED:
            return math.inf if found.status is Status.INFEASIBLE else 0.0, None
        x = found.x[:n].clip(region.lower[:n], region.upper[:n])
        share = max(0.0, dual_bound(None, self._cost, region, found.x, found.multipliers))
        return share, x if contains(self._program.region, x) else None
