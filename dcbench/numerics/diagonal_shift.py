"""The diagonal shift that gives the best chord bound, from the semidefinite relaxation.

For x in a box and Q + diag(d) positive semidefinite, x'Qx/2 + c'x is at least itself plus
sum d_i (x_i - lower_i)(x_i - upper_i)/2, which is convex. The best d are the multipliers of Shor's
relaxation. Its constraints have rank two at most, so that an interior step costs only O((n + m)^3).
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import scipy.linalg

from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.model.errors import require
from dcbench.model.problem import Polyhedron
from dcbench.numerics.matrices import dense

LARGEST_ORDER = 3000
MOST_STEPS = 60
TO_BOUNDARY = 0.95


@dataclass(frozen=True, eq=False)
class _Constraints:
    """left_k' X right_k <= sides_k, with equality where `equal`. The vectors are columns."""

    left: Vector
    right: Vector
    sides: Vector
    equal: Vector

    def values(self, matrix: Vector) -> Vector:
        return (self.left * ((matrix + matrix.T) @ self.right)).sum(axis=0) / 2

    def combination(self, weights: Vector) -> Vector:
        half = (self.left * weights) @ self.right.T / 2
        return half + half.T

    def schur(self, primal: Vector, inverse: Vector) -> Vector:
        U, V = self.left, self.right
        mixed = (V.T @ primal @ U) * (U.T @ inverse @ V)
        alike = (V.T @ primal @ V) * (U.T @ inverse @ U) + (U.T @ primal @ U) * (V.T @ inverse @ V)
        return (mixed + mixed.T + alike) / 4


def best_shift(
    Q: Matrix,
    c: Vector,
    lower: Vector,
    upper: Vector,
    signed: bool = False,
    *,
    rows: Polyhedron | None = None,
    tolerance: float = 1e-4,
    interrupted: Callable[[], object] = lambda: False,
) -> Vector:
    """A d that makes Q + diag(d) positive definite on the variables that the finite box leaves free.

    It is not negative, unless `signed` says that each variable sits at one of its bounds. `rows` adds the
    rows of a region to the relaxation. Every iterate is a valid shift, so stopping early only weakens it.
    """
    free = np.flatnonzero(upper > lower)
    order = free.size + (0 if rows is None else rows.A.shape[0])
    require(order <= LARGEST_ORDER, f"the semidefinite shift is dense and stops at n + m = {LARGEST_ORDER}")
    middle, radius = (lower + upper) / 2, (upper - lower)[free] / 2
    cost = np.zeros((free.size + 1, free.size + 1))
    cost[0, 1:] = cost[1:, 0] = (Q @ middle + c)[free] * radius
    cost[1:, 1:] = dense(Q)[np.ix_(free, free)] * np.outer(radius, radius)
    shift, scale = np.zeros(c.size), largest(cost)
    if scale:
        constraints = _constraints(free, middle, radius, signed, rows)
        multipliers = _multipliers(cost / scale, constraints, tolerance, interrupted)
        shift[free] = multipliers[1 : free.size + 1] * scale / radius**2
    return shift


def _constraints(
    free: Vector, middle: Vector, radius: Vector, signed: bool, rows: Polyhedron | None
) -> _Constraints:
    """On the box scaled to [-1, 1], with a leading 1: the diagonal, then each side that can bind."""
    identity = np.eye(free.size + 1)
    slopes, sides, equal = np.zeros((0, free.size)), np.zeros(0), np.zeros(0, bool)
    if rows is not None and rows.A.shape[0]:
        A, centre = dense(rows.A)[:, free] * radius, rows.A @ middle
        slopes, sides = np.vstack([A, -A]), np.r_[rows.row_upper - centre, centre - rows.row_lower]
        is_equation, reach = rows.row_lower == rows.row_upper, np.abs(slopes).sum(axis=1)
        kept = (sides < reach) & (reach > 0) & np.r_[np.ones_like(is_equation), ~is_equation]
        slopes, sides = slopes[kept] / reach[kept, None], sides[kept] / reach[kept]
        equal = np.tile(is_equation, 2)[kept]
    return _Constraints(
        np.hstack([identity, identity[:, [0] * sides.size]]),
        np.hstack([identity, np.vstack([np.zeros(sides.size), slopes.T])]),
        np.r_[np.ones(free.size + 1), sides],
        np.r_[True, np.full(free.size, signed), equal],
    )


def _multipliers(
    cost: Vector, constraints: _Constraints, tolerance: float, interrupted: Callable[[], object]
) -> Vector:
    """Primal-dual path following (Helmberg, Rendl, Vanderbei and Wolkowicz). The dual stays feasible."""
    order, unequal = len(cost), ~constraints.equal
    y = np.r_[np.abs(cost).sum(axis=1), np.zeros(unequal.size - order)] + 1.0
    y[order:] /= max(1, unequal.size - order)
    X, slack, centring = np.eye(order), unequal.astype(float), 0.3
    Z = cost + constraints.combination(y)
    for _ in range(MOST_STEPS):
        gap = float((X * Z).sum() + slack @ y)
        is_feasible = largest(constraints.values(X) + slack - constraints.sides) <= tolerance
        if (is_feasible and gap <= tolerance * max(1.0, abs(constraints.sides @ y))) or interrupted():
            break
        barrier = centring * gap / (order + unequal.sum())
        reciprocal = np.divide(1.0, y, out=np.zeros(y.size), where=unequal)
        try:
            inverse = scipy.linalg.cho_solve(scipy.linalg.cho_factor(Z), np.eye(order))
            schur = constraints.schur(X, inverse)
            schur += np.diag(slack * reciprocal + 1e-12 * schur.diagonal())
            pull = barrier * (constraints.values(inverse) + reciprocal) - constraints.sides
            y_step = scipy.linalg.cho_solve(scipy.linalg.cho_factor(schur), pull)
            Z_step = constraints.combination(y_step)
            X_step = barrier * inverse - X - X @ Z_step @ inverse
            X_step = (X_step + X_step.T) / 2
            slack_step = (barrier - slack * y_step) * reciprocal - slack
            primal = _step_length(X, X_step, slack[unequal], slack_step[unequal])
            dual = _step_length(Z, Z_step, y[unequal], y_step[unequal])
            Z = cost + constraints.combination(y + dual * y_step)
            scipy.linalg.cholesky(Z)
        except (scipy.linalg.LinAlgError, ValueError):
            break
        X, slack, y = X + primal * X_step, slack + primal * slack_step, y + dual * y_step
        centring = 0.1 if min(primal, dual) > 0.7 else 0.4
    return y


def _step_length(matrix: Vector, matrix_step: Vector, values: Vector, steps: Vector) -> float:
    least = scipy.linalg.eigh(matrix_step, matrix, eigvals_only=True, subset_by_index=(0, 0))[0]
    return TO_BOUNDARY / max(TO_BOUNDARY, -least, (-steps / values).max(initial=0.0))
