"""The chord bound of a quadratic program, and the subdivisions that go with it (Akoa 2005, chapter 4)."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import TypeAlias

import numpy as np

from dcbench.model.arrays import Vector, largest
from dcbench.model.monitor import Monitor
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.result import Status
from dcbench.numerics.convex_qp import convex_subproblem
from dcbench.numerics.diagonal_shift import best_shift
from dcbench.numerics.dual_bound import dual_bound
from dcbench.numerics.eigen import least_eigenvalue
from dcbench.numerics.matrices import plus_diagonal
from dcbench.solvers.branching.frontier import Node, Relaxed
from dcbench.solvers.branching.rectangles import Rectangle

#: The shift exceeds the least that would do by this share, which keeps the subproblems well conditioned.
MARGIN = 1e-3
ROUNDING = 1e-13


def uniform_shift(program: QuadraticProgram, root: Rectangle, monitor: Monitor) -> Vector:
    """rho for every variable that has a square or a product; the others are linear and need none."""
    least = least_eigenvalue(program.Q)
    rho = 0.0 if least >= -ROUNDING * largest(program.Q) else -least * (1 + MARGIN)
    return np.where(abs(program.Q) @ np.ones(program.n) > 0, rho, 0.0)


def semidefinite_shift(program: QuadraticProgram, root: Rectangle, monitor: Monitor) -> Vector:
    shift = best_shift(program.Q, program.c, *root, rows=program.region, interrupted=monitor.interruption)
    return shift * (1 + MARGIN)


class ChordBound:
    """(LB): f plus sum shift_i (x_i - lower_i)(x_i - upper_i) / 2, which is convex and below f.

    The value comes from duality and not from the subproblem's objective, so it holds however the solve ends.
    """

    def __init__(self, program: QuadraticProgram, shift: Vector, monitor: Monitor) -> None:
        self._program, self._shift, self._monitor = program, shift, monitor
        self._hessian, self._region = plus_diagonal(program.Q, shift), program.region
        self._subproblem = convex_subproblem(self._hessian, self._region)

    def __call__(self, rectangle: Rectangle, parent: Node[Rectangle] | None) -> Relaxed:
        lower, upper = rectangle
        cost = self._program.c - self._shift * (lower + upper) / 2
        self._subproblem.set_bounds(lower, upper)
        found = self._subproblem.solve(cost, self._monitor.remaining)
        if found.status is Status.INFEASIBLE:
            return Relaxed(math.inf)
        x, multipliers = found.x, found.multipliers
        if x.shape != lower.shape or not np.isfinite(np.concatenate([x, multipliers])).all():
            x, multipliers = (lower + upper) / 2, np.zeros(self._program.m)
        x, region = x.clip(lower, upper), replace(self._region, lower=lower, upper=upper)
        constant = self._program.constant + self._shift @ (lower * upper) / 2
        return Relaxed(dual_bound(self._hessian, cost, region, x, multipliers) + constant, x)


#: Takes a rectangle, its relaxed minimiser and the shift. Gives a score and a position for each edge.
Subdivision: TypeAlias = Callable[[Rectangle, Vector, Vector], tuple[Vector, Vector]]


def exhaustive(rectangle: Rectangle, x: Vector, shift: Vector) -> tuple[Vector, Vector]:
    """The middle of the longest edge."""
    return shift * rectangle.widths**2, (rectangle.lower + rectangle.upper) / 2


def omega(rectangle: Rectangle, x: Vector, shift: Vector) -> tuple[Vector, Vector]:
    """At x, where the chord is furthest from the square (Falk and Soland)."""
    return shift * (x - rectangle.lower) * (rectangle.upper - x), x


def adaptive(rectangle: Rectangle, x: Vector, shift: Vector) -> tuple[Vector, Vector]:
    """Half-way from x to the corner at which the chords are least, where the two differ most."""
    corner = np.where(rectangle.lower + rectangle.upper < 0, rectangle.lower, rectangle.upper)
    return shift * (corner - x) ** 2, (corner + x) / 2


def subdivide(rule: Subdivision, shift: Vector, node: Node[Rectangle]) -> list[Rectangle]:
    assert node.x is not None
    scores, positions = rule(node.part, node.x, shift)
    if not scores.max() > 0:  # the chords are exact at x, so only an inexact solve can have left a gap
        scores, positions = exhaustive(node.part, node.x, np.ones(shift.size))
    index = int(scores.argmax())
    return node.part.halves(index, positions[index])


SHIFTS = {"uniform": uniform_shift, "semidefinite": semidefinite_shift}
SUBDIVISIONS = {"exhaustive": exhaustive, "omega": omega, "adaptive": adaptive}
