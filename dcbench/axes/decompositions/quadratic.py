"""Decompositions Q = G - H of a quadratic objective."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np

from dcbench.axes.decompositions.base import Decomposition, Split
from dcbench.axes.decompositions.smooth import LocalShift
from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.model.errors import require
from dcbench.model.problem import Problem, SmoothProgram
from dcbench.model.quadratic import QuadraticProgram
from dcbench.numerics.convex_qp import Subproblem, convex_subproblem
from dcbench.numerics.eigen import gershgorin_margins, greatest_eigenvalue, least_eigenvalue
from dcbench.numerics.matrices import dense, diagonal_matrix, plus_diagonal
from dcbench.numerics.solution import Solution
from dcbench.numerics.warm_product import WarmProduct

LARGEST_SPECTRAL = 5000


class QuadraticSplit(Split):
    """g = x'Gx/2 + c'x and h = x'Hx/2."""

    def __init__(
        self, program: QuadraticProgram, convex: Matrix, concave: Matrix, figures: Mapping[str, float] = {}
    ) -> None:
        self.program, self.convex, self.concave, self.figures = program, convex, concave, figures
        self._anchor: Vector | None = None
        self._times_concave, self._times_whole = WarmProduct(concave), WarmProduct(program.Q)

    @cached_property
    def subproblem(self) -> Subproblem:
        return convex_subproblem(self.convex, self.program.region, self._anchor)

    def subgradient(self, x: Vector) -> Vector:
        self._anchor = x  # the first subproblem starts from its active set
        return self._times_concave(x)

    def minimise(self, slope: Vector, seconds: float) -> Solution:
        return self.subproblem.solve(self.program.c - slope, seconds)

    def stationarity(self, x: Vector, slope: Vector) -> float:
        gradient = self._times_whole(x) + self.program.c
        return largest(self._times_concave(x) - slope) / max(1.0, largest(gradient))

    def objective(self, x: Vector) -> float:
        """The program's objective, from the product that `stationarity` needs too."""
        return float(x @ (self._times_whole(x) / 2 + self.program.c)) + self.program.constant

    def convex_hessian(self, x: Vector, hessian: Matrix) -> Matrix:
        return self.convex


def shifted(program: QuadraticProgram, shifts: Vector | float) -> QuadraticSplit:
    """The split whose h has the diagonal Hessian `shifts`."""
    diagonal = np.full(program.n, shifts, float)
    convex = plus_diagonal(program.Q, diagonal)
    return QuadraticSplit(program, convex, diagonal_matrix(diagonal), {"rho": largest(diagonal)})


@dataclass(frozen=True, kw_only=True)
class _OfQuadratic(Decomposition):
    accepts: ClassVar[tuple[type[Problem], ...]] = (QuadraticProgram,)
    #: The curvature that g keeps in every direction.
    margin: float = 1e-3

    def __post_init__(self) -> None:
        require(0 <= self.margin < np.inf, f"margin must be finite and not negative, not {self.margin}")


@dataclass(frozen=True, kw_only=True)
class Shift(_OfQuadratic):
    """(Q + rho I, rho I) with rho = max(0, margin - least eigenvalue): Akoa 2005, (3.39) and (3.40).

    A program that is not quadratic gets a new rho at each point, which only an interior method can use.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (SmoothProgram,)

    def split(self, program: SmoothProgram) -> Split:
        if not isinstance(program, QuadraticProgram):
            return LocalShift(self.margin)
        if gershgorin_margins(program.Q).min() >= self.margin:
            return shifted(program, 0.0)
        return shifted(program, max(0.0, self.margin - least_eigenvalue(program.Q)))


@dataclass(frozen=True, kw_only=True)
class Projection(_OfQuadratic):
    """(rho I, rho I - Q) with rho above the greatest eigenvalue, (3.41) and (3.42): each step projects."""

    def split(self, program: QuadraticProgram) -> Split:
        rho = max(0.0, greatest_eigenvalue(program.Q)) + self.margin
        convex = diagonal_matrix(np.full(program.n, rho))
        return QuadraticSplit(program, convex, plus_diagonal(-program.Q, rho), {"rho": rho})


@dataclass(frozen=True, kw_only=True)
class Spectral(_OfQuadratic):
    """The positive and negative parts of Q's spectrum. Both are dense."""

    def split(self, program: QuadraticProgram) -> Split:
        too_large = f"the spectral decomposition is dense and stops at n = {LARGEST_SPECTRAL}; try shift"
        require(program.n <= LARGEST_SPECTRAL, too_large)
        Q = dense(program.Q)
        values, vectors = np.linalg.eigh(Q)
        lacking = values < self.margin
        root = vectors[:, lacking] * np.sqrt(self.margin - values[lacking])
        concave = root @ root.T
        return QuadraticSplit(program, Q + concave, concave)


@dataclass(frozen=True, kw_only=True)
class Diagonal(_OfQuadratic):
    """A shift of its own for each variable, just enough for diagonal dominance. It needs no eigenvalue."""

    def split(self, program: QuadraticProgram) -> Split:
        return shifted(program, np.maximum(0.0, self.margin - gershgorin_margins(program.Q)))
