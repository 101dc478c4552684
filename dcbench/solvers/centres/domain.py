"""The sets whose centres the method seeks."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from scipy.optimize import nnls

from dcbench.model.arrays import Vector, largest
from dcbench.model.errors import InputError, require
from dcbench.model.problem import SmoothProgram
from dcbench.numerics.matrices import dense

MOST_ENTRIES = 1_000_000


@dataclass(frozen=True, eq=False)
class Functions:
    """G_k(x) = signs_k v[sources_k] - offsets_k, where v is the objective followed by the rows."""

    program: SmoothProgram
    sources: Vector
    signs: Vector
    offsets: Vector

    def __len__(self) -> int:
        return self.sources.size

    def __call__(self, x: Vector) -> Vector:
        values = np.concatenate([[self.program.objective(x)], self.program.constraints(x)])
        return self.signs * values[self.sources] - self.offsets

    def relative(self, x: Vector) -> Vector:
        """Each G_k over max(1, |its side|)."""
        return self(x) / np.maximum(1.0, np.abs(self.offsets))

    def gradients(self, x: Vector) -> Vector:
        rows = np.concatenate([[self.program.gradient(x)], dense(self.program.jacobian(x))])
        return self.signs[:, None] * rows[self.sources]

    def __or__(self, other: Self) -> Self:
        names = ("sources", "signs", "offsets")
        return type(self)(
            self.program, *(np.concatenate([getattr(self, k), getattr(other, k)]) for k in names)
        )

    def times(self, signs: Vector) -> Self:
        return replace(self, signs=signs * self.signs, offsets=signs * self.offsets)

    def positive_at(self, x: Vector) -> Self:
        return self.times(np.where(self(x) < 0, -1.0, 1.0))

    def band(self, width: float) -> Self:
        """Each G_k, then each width - G_k."""
        return self | replace(self, signs=-self.signs, offsets=-self.offsets - width)


def _sides(program: SmoothProgram, chosen: Vector, sides: Vector) -> Functions:
    return Functions(program, 1 + np.flatnonzero(chosen), np.ones(chosen.sum()), sides[chosen])


def inequalities(program: SmoothProgram) -> Functions:
    """The g_i >= 0."""
    low, high = program.row_lower, program.row_upper
    above, below = (_sides(program, np.isfinite(side) & (low < high), side) for side in (low, high))
    return above | below.times(-np.ones(len(below)))


def equalities(program: SmoothProgram) -> Functions:
    """The h_j = 0."""
    return _sides(program, program.row_lower == program.row_upper, program.row_lower)


def level(program: SmoothProgram, x: Vector) -> Functions:
    """F(x) - F(t), as a function of t."""
    return Functions(program, np.zeros(1, int), -np.ones(1), np.array([-program.objective(x)]))


def finite_box(program: SmoothProgram, start: Vector, radius: float | None) -> tuple[Vector, Vector]:
    """The bounds, with each absent one placed `radius` from the start."""
    too_large = "the method of centres is dense, and this problem is too large; try ipdca"
    require(program.n * (program.m + program.n) <= MOST_ENTRIES, too_large)
    lower, upper = program.box()
    if radius is not None:
        inside = np.clip(start, lower, upper)
        return np.where(lower > -np.inf, lower, inside - radius), np.where(
            upper < np.inf, upper, inside + radius
        )
    if (loose := np.flatnonzero(~np.isfinite(upper - lower))).size:
        raise InputError(f"the method of centres needs a finite box, and x[{loose[0]}] has none; set radius")
    return lower, upper


def kkt_error(walls: Functions, x: Vector) -> float:
    """How far x is from a KKT point within walls >= 0 and the bounds, with least-squares multipliers."""
    program, identity = walls.program, np.eye(x.size)
    gradient, rows = program.gradient(x), np.r_[walls.gradients(x), identity, -identity]
    sizes = np.maximum(np.abs(rows).max(axis=1), 1e-300)
    distances = (np.r_[walls(x), x - program.lower, program.upper - x] / sizes).clip(0, 1)
    system = np.r_[rows.T / sizes, np.diag(distances)]
    target = np.r_[gradient / max(1.0, largest(gradient)), np.zeros(sizes.size)]
    if not (np.isfinite(system).all() and np.isfinite(target).all()):
        return np.inf
    return largest(system @ nnls(system, target, maxiter=100 * sizes.size)[0] - target)
