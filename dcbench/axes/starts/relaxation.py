"""The start that a convex relaxation gives."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from dcbench.axes.formulations.base import Formulated
from dcbench.axes.starts.base import Start
from dcbench.axes.starts.simple import centre
from dcbench.model.arrays import Vector
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.result import Status
from dcbench.numerics.convex_qp import convex_subproblem
from dcbench.numerics.eigen import least_eigenvalue
from dcbench.numerics.matrices import plus_diagonal


@dataclass(frozen=True, kw_only=True)
class Relaxation(Start):
    """Minimises the shifted objective with each -x_i^2 replaced by its chord over the box.

    Where a bound is absent the chord spans the box of `centre`, so the minimum is then no lower bound.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (QuadraticProgram,)

    def point(self, formulated: Formulated, rng: np.random.Generator) -> Vector:
        program = formulated.program
        assert isinstance(program, QuadraticProgram)
        rho, middle = max(0.0, 1e-3 - least_eigenvalue(program.Q)), centre(program)
        found = convex_subproblem(plus_diagonal(program.Q, rho), program.region).solve(
            program.c - rho * middle
        )
        return found.x if found.status is Status.CONVERGED else middle
