"""Cheap iterations on a large convex QP. They need only come near enough to show its active set."""

import math
from collections.abc import Iterator
from time import perf_counter

import numpy as np

from dcbench.model.arrays import Matrix, Vector
from dcbench.model.problem import Polyhedron
from dcbench.model.result import Status
from dcbench.numerics.face import Face
from dcbench.numerics.matrices import plus_diagonal, row_sizes
from dcbench.numerics.separable_qp import SeparableQP
from dcbench.numerics.solution import Solution

#: The iterations whose points are offered.
OFFERED = (64, 128, 256, 512, 1024)
#: ADMM's penalty, over the Hessian's mean diagonal entry. It is high because solutions lie near vertices.
PENALTY = 16.0
RELAXATION = 1.7


def projected_gradient(hessian: Matrix, region: Polyhedron, cost: Vector, x: Vector) -> Iterator[Solution]:
    """Accelerated projected gradient steps over a box and at most one row.

    The absolute row sums majorise the Hessian, so no eigenvalue is needed.
    """
    weights = np.asarray(abs(hessian).sum(axis=1)).ravel()
    weights = np.maximum(weights, 1e-8 * weights.max())
    projection, ahead, momentum = SeparableQP(weights, region), x, 1.0
    for iteration in range(1, OFFERED[-1] + 1):
        found = projection.solve(hessian @ ahead + cost - weights * ahead)
        if found.status is not Status.CONVERGED:
            return
        if iteration in OFFERED:
            yield found
        if (weights * (ahead - found.x)) @ (found.x - x) > 0:
            momentum = 1.0
        following = (1 + math.sqrt(1 + 4 * momentum**2)) / 2
        x, ahead, momentum = found.x, found.x + (momentum - 1) / following * (found.x - x), following


class Splitting:
    """ADMM between the equations and the sides of the region. One factorisation serves every cost."""

    def __init__(self, hessian: Matrix, region: Polyhedron) -> None:
        self._rows, self._penalty = region.A, PENALTY * float(hessian.diagonal().mean())
        sizes = np.maximum(row_sizes(region.A), 1e-12)
        softness = np.where(region.row_lower == region.row_upper, 1e-6, 1.0)
        self._compliance = np.r_[np.ones(hessian.shape[0]), softness * sizes**2] / self._penalty
        shifted = plus_diagonal(hessian, self._penalty)
        self._system = Face(shifted, region.A, self._penalty, sizes, softness)

    def points(
        self, cost: Vector, region: Polyhedron, near: Solution, reduced: Vector, deadline: float = math.inf
    ) -> Iterator[Solution]:
        """Iterate from `near`, where the bounds have the multipliers `reduced`."""
        n, sides = cost.size, (np.r_[region.lower, region.row_lower], np.r_[region.upper, region.row_upper])
        inside = np.r_[near.x, self._rows @ near.x].clip(*sides)
        excess = -self._compliance * np.r_[reduced, near.multipliers]
        for iteration in range(1, OFFERED[-1] + 1 if self._system.is_convex else 0):
            if perf_counter() > deadline:
                return
            aim = inside - excess
            value = self._system.step(np.concatenate([self._penalty * aim[:n] - cost, aim[n:]]))
            value[n:] = aim[n:] + self._compliance[n:] * value[n:]
            pushed = RELAXATION * value + (1 - RELAXATION) * inside + excess
            inside = pushed.clip(*sides)
            excess = pushed - inside
            if iteration in OFFERED:
                yield Solution(Status.STALLED, inside[:n], -(excess / self._compliance)[n:])
