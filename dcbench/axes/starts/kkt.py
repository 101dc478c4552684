"""The start of Akoa 2005, (2.21) and (3.37)."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from dcbench.axes.formulations.base import Formulated
from dcbench.axes.starts.base import Start
from dcbench.model.arrays import Vector, largest
from dcbench.model.errors import require
from dcbench.model.problem import Problem, SmoothProgram
from dcbench.numerics.kkt import KKTSystem


@dataclass(frozen=True, kw_only=True)
class KKTStart(Start):
    """One Newton step, bounds ignored, on f plus the squared distance of each row from its side over 2 delta.

    The printed right-hand side has f where its gradient is meant.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (SmoothProgram,)
    delta: float = 1.0

    def __post_init__(self) -> None:
        require(self.delta > 0, f"delta must be positive, not {self.delta}")

    def point(self, formulated: Formulated, rng: np.random.Generator) -> Vector:
        program = formulated.program
        assert isinstance(program, SmoothProgram)
        x = np.zeros(program.n).clip(*program.box()) if program.start is None else program.start
        values, hessian = program.constraints(x), program.hessian(x, np.zeros(program.m))
        upper = np.where(np.isfinite(program.row_upper), program.row_upper, values)
        sides = np.where(np.isfinite(program.row_lower), program.row_lower, upper)
        system = KKTSystem(hessian, program.jacobian(x))
        # A singular Hessian, as in a linear program, gets the least-norm step.
        for shift in (0.0, max(1.0, largest(hessian)) * np.sqrt(2)):
            system.factorise(shift, self.delta)
            if not system.singular:
                step, _ = system.solve(-program.gradient(x), sides - values)
                if system.error < 1e-6:
                    return x + step
        return x
