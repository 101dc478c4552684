"""The decomposition that comes with the program."""

from dataclasses import dataclass
from functools import singledispatch
from typing import ClassVar

import numpy as np

from dcbench.axes.decompositions.base import Decomposition, Split
from dcbench.axes.decompositions.quadratic import QuadraticSplit
from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.model.errors import InputError, require
from dcbench.model.lcp import ComplementarityProgram
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.numerics.eigen import least_eigenvalue
from dcbench.numerics.linear_program import WarmLP
from dcbench.numerics.solution import Solution

COMPLEMENTARY = 1e-10


class ComplementaritySplit(Split):
    """g is the region's indicator and h the sum of max(-x_i, -w_i): Akoa 2005, (3.47) and (3.48)."""

    def __init__(self, program: ComplementarityProgram) -> None:
        self._lcp, self._program = program.lcp, WarmLP(program.region)

    def subgradient(self, x: Vector) -> Vector:
        takes_x = (x <= self._lcp.slack(x)).astype(float)
        return -takes_x - self._lcp.M.T @ (1 - takes_x)

    def minimise(self, slope: Vector, seconds: float) -> Solution:
        return self._program.solve(-slope, seconds)

    def stationarity(self, x: Vector, slope: Vector) -> float:
        # The objective is never negative on the region, so a complementary point minimises it.
        critical = self._lcp.residual(x) <= COMPLEMENTARY or np.array_equal(self.subgradient(x), slope)
        return 0.0 if critical else np.nan


@singledispatch
def own_split(program: Problem) -> Split:
    raise InputError(f"a {type(program).__name__} brings no decomposition of its own")


own_split.register(ComplementarityProgram, ComplementaritySplit)


@own_split.register
def _(program: QuadraticProgram) -> Split:
    require(program.concave is not None, "the decomposition 'given' needs QuadraticProgram(concave=...)")
    return checked_split(program, program.concave)


def checked_split(program: QuadraticProgram, concave: Matrix) -> Split:
    convex = program.Q + concave
    for name, matrix in (("h", concave), ("g", convex)):
        least = least_eigenvalue(matrix)
        require(least >= -1e-7 * largest(matrix), f"{name} is not convex: it has the eigenvalue {least:.3g}")
    return QuadraticSplit(program, convex, concave)


@dataclass(frozen=True, kw_only=True)
class Given(Decomposition):
    accepts: ClassVar[tuple[type[Problem], ...]] = tuple(set(own_split.registry) - {object})

    def split(self, program: Problem) -> Split:
        return own_split(program)
