"""The optimal control problem of Akoa 2005, section 2.9.2."""

from dataclasses import dataclass

import casadi
import numpy as np

from dcbench.families.base import Family
from dcbench.model.errors import require
from dcbench.model.nonlinear import NonlinearProgram


@dataclass(frozen=True, kw_only=True)
class OptimalControl(Family):
    """A damped spring with position x, speed y and control u over `steps` steps, the thesis's p.

    `weight` is its rho. CUTEst's problem of the same name has bounds, and is another problem.
    """

    steps: int = 10
    weight: float = 0.0

    def __post_init__(self) -> None:
        require(self.steps >= 2, f"steps must be at least 2, not {self.steps}")
        require(0 <= self.weight < np.inf, f"weight must be finite and not negative, not {self.weight}")

    @property
    def label(self) -> str:
        return f"optcntrl(rho={self.weight:g})"

    def kind(self) -> type[NonlinearProgram]:
        return NonlinearProgram

    def build(self) -> NonlinearProgram:
        p = self.steps
        variables = casadi.SX.sym("v", 3 * p + 2)
        x, y, u = casadi.vertsplit(variables, [0, p + 1, 2 * p + 2, 3 * p + 2])
        objective = casadi.sumsqr(x) / 2 + self.weight * casadi.sumsqr(u[1:] - 0.2)
        motion = x[1:] - x[:-1] - 0.2 * y[:-1]
        force = y[1:] - y[:-1] + 0.01 * y[:-1] ** 2 + 0.004 * x[:-1] - 0.2 * u
        rows = casadi.vertcat(motion, force, x[0] - 10, y[0], y[p])
        start = np.r_[np.zeros(p + 2), -np.ones(p - 1), np.zeros(p + 1)]
        return NonlinearProgram(objective, start, rows, 0.0, 0.0, variables=variables, name=self.label)
