"""The default for a quadratic program: it looks at the instance before it chooses."""

from dataclasses import dataclass, replace
from typing import ClassVar

from dcbench.axes.decompositions.adaptive import Unshifted
from dcbench.model.component import part
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.result import Outcome, Status
from dcbench.numerics.definite import is_semidefinite
from dcbench.solvers.base import Solver, Task


@dataclass(frozen=True, kw_only=True)
class ByConvexity(Solver):
    """`convex` for a convex program; `general` for any other, and for one on which the first stalls."""

    accepts: ClassVar[tuple[type[Problem], ...]] = (QuadraticProgram,)
    convex: Solver = part("solver", "predictor_corrector")
    general: Solver = part("solver", "ipdca")

    def starts(self) -> tuple[str, ...]:
        return ("given",)

    def run(self, task: Task) -> Outcome:
        if is_semidefinite(task.program.Q):
            outcome = self.convex.run(task)
            if outcome.status not in (Status.STALLED, Status.ITERATION_LIMIT):
                return replace(outcome, extras={**outcome.extras, "stage": "convex"})
        outcome = self.general.run(replace(task, split=Unshifted()))
        return replace(outcome, extras={**outcome.extras, "stage": "general"})
