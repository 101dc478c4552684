"""A polyblock that closes in on a normal set."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from dcbench.model.arrays import Vector
from dcbench.solvers.branching.increasing import Increasing

LEAST_RETREAT = 1e-13
#: Vertices are compared in pairs, so one cut takes no more than this many.
MOST_SWEPT = 256


@dataclass(eq=False)
class Polyblock:
    """The union of the boxes below `vertices`. It covers every feasible point better than `ceiling`."""

    form: Increasing
    vertices: Vector = field(init=False)
    values: Vector = field(init=False)
    #: The greatest value of a vertex that was dropped as not good enough.
    ceiling: float = -math.inf
    #: The last projection on the normal set.
    projection: Vector | None = None

    def __post_init__(self) -> None:
        self.vertices = np.array([self.form.box.upper])
        self.values = self.form.values(self.vertices)

    @property
    def bound(self) -> float:
        return max(self.ceiling, self.values.max(initial=-math.inf))

    def drop(self, level: float) -> None:
        """Drop the vertices whose value is `level` at most."""
        low = self.values <= level
        if low.any():
            self.ceiling = max(self.ceiling, self.values[low].max())
            self.vertices, self.values = self.vertices[~low], self.values[~low]

    def cut(self, offer: Callable[[Vector], object], sweep: bool) -> None:
        """Project the best vertex, and take away the cone above the projection.

        The printed step replaces that vertex alone. With `sweep`, the others in the cone go with it.
        """
        best, widths = int(self.values.argmax()), self.form.box.widths
        share, feasible = self.form.retreat(self.vertices[best])
        if feasible is not None:
            offer(feasible)
        if math.isinf(share):
            self.vertices, self.values = self.vertices[:0], self.values[:0]
        elif share <= LEAST_RETREAT:
            self.ceiling = max(self.ceiling, self.values[best])
            self._replace(np.array([best]), self.vertices[:0])
        else:
            self.projection = self.vertices[best] - share * widths
            above = np.flatnonzero((self.vertices >= self.projection).all(axis=1))
            above = above[np.argsort(-self.values[above], kind="stable")[:MOST_SWEPT]]
            in_cone = ((self.vertices[above] > self.projection) | (widths == 0)).all(axis=1)
            swept = above[(in_cone & sweep) | (above == best)]
            self._replace(swept, self._neighbours(self.vertices[swept], self.vertices[above]))

    def _neighbours(self, swept: Vector, above: Vector) -> Vector:
        """Each vertex with one entry lowered to the projection's, if proper: Propositions 6.2.11, 6.2.12."""
        assert self.projection is not None
        box, exceeds = self.form.box, swept[:, None, :] > above[None, :, :]
        is_covered = (exceeds & (exceeds.sum(axis=2, keepdims=True) == 1)).any(axis=1)
        # The allowance keeps a vertex that rounding alone puts outside the box.
        is_within = (box.widths > 0) & (self.projection >= box.lower - LEAST_RETREAT * box.widths)
        rows, columns = np.nonzero(~is_covered & is_within)
        lowered = swept[rows]
        lowered[np.arange(rows.size), columns] = np.maximum(self.projection, box.lower)[columns]
        return lowered

    def _replace(self, old: Vector, new: Vector) -> None:
        self.vertices = np.concatenate([np.delete(self.vertices, old, axis=0), new])
        self.values = np.concatenate([np.delete(self.values, old), self.form.values(new)])
