"""HiGHS: its simplex or interior-point method for an LP, its active-set method for a convex QP."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar, Literal

from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.result import Outcome
from dcbench.numerics.definite import require_convex
from dcbench.numerics.highs_model import HighsModel
from dcbench.solvers.base import Iterative, Task

LARGEST_COUNT = 2**31 - 1


@dataclass(frozen=True, kw_only=True)
class Highs(Iterative):
    accepts: ClassVar[tuple[type[Problem], ...]] = (QuadraticProgram,)
    tolerance: float = 1e-7
    max_iterations: int = 10_000_000
    #: For an LP.
    method: Literal["choose", "simplex", "ipm"] = "choose"

    def prepare(self, task: Task) -> Callable[[], Outcome]:
        require_convex(task.program.Q)
        limit = min(self.max_iterations, LARGEST_COUNT)
        options = {
            "solver": "choose" if abs(task.program.Q).sum() else self.method,
            "parallel": "off",
            "time_limit": float(task.monitor.time_limit),
            "primal_feasibility_tolerance": self.tolerance,
            "dual_feasibility_tolerance": self.tolerance,
            **{f"{method}_iteration_limit": limit for method in ("simplex", "ipm", "qp")},
        }
        return HighsModel(task.program, options).solve

    def run(self, task: Task) -> Outcome:
        return self.prepare(task)()
