"""A user's plain function as a decomposition."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from dcbench.axes.decompositions.base import Decomposition, Split
from dcbench.axes.decompositions.given import checked_split
from dcbench.model.arrays import as_matrix, as_vector
from dcbench.model.errors import require
from dcbench.model.function import FunctionComponent
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.numerics.matrices import diagonal_matrix


@dataclass(frozen=True, kw_only=True)
class FunctionDecomposition(FunctionComponent, Decomposition):
    """`function(problem)` returns the Hessian of h: a matrix, its diagonal or one number. Or a `Split`."""

    accepts: ClassVar[tuple[type[Problem], ...]] = (QuadraticProgram,)
    given: ClassVar[tuple[str, ...]] = ("problem",)

    def split(self, program: QuadraticProgram) -> Split:
        found, name = self.call(program), "the Hessian of h"
        if isinstance(found, Split):
            return found
        if np.ndim(found) < 2:
            entries = found if np.ndim(found) else [found] * program.n
            return checked_split(program, diagonal_matrix(as_vector(name, entries, program.n)))
        concave = as_matrix(name, found, square=True)
        require(concave.shape[0] == program.n, f"{name} has shape {concave.shape} for {program.n} variables")
        return checked_split(program, (concave + concave.T) / 2)
