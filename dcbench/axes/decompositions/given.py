"""The decomposition that comes with the program."""

from dataclasses import dataclass
from functools import singledispatch
from typing import ClassVar

from dcbench.axes.decompositions.base import Decomposition, Split
from dcbench.axes.decompositions.complementarity import ComplementaritySplit
from dcbench.axes.decompositions.own import OracleSplit, TracedSplit
from dcbench.axes.decompositions.quadratic import QuadraticSplit
from dcbench.model.arrays import Matrix, largest
from dcbench.model.dc import OracleDCProgram
from dcbench.model.errors import InputError, require
from dcbench.model.lcp import ComplementarityProgram
from dcbench.model.nonlinear import NonlinearProgram
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.numerics.eigen import least_eigenvalue


@singledispatch
def own_split(program: Problem) -> Split:
    raise InputError(f"a {type(program).__name__} brings no decomposition of its own")


own_split.register(ComplementarityProgram, ComplementaritySplit)
own_split.register(NonlinearProgram, TracedSplit)
own_split.register(OracleDCProgram, OracleSplit)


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
