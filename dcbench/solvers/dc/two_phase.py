"""IPDCA followed by DCA."""

from dataclasses import dataclass, replace

import numpy as np

from dcbench.axes.decompositions.base import Decomposition
from dcbench.model.component import part
from dcbench.model.problem import Problem
from dcbench.model.result import Outcome, Status
from dcbench.solvers.base import Solver, Task


@dataclass(frozen=True, kw_only=True)
class TwoPhase(Solver):
    """Start one solver from another's point, on the same split (Akoa 2005, Algorithm 3.9.1)."""

    first: Solver = part("solver", "ipdca")
    second: Solver = part("solver", "dca")

    def applies_to(self, kind: type[Problem]) -> bool:
        return self.first.applies_to(kind) and self.second.applies_to(kind)

    def decompositions(self) -> tuple[str, ...]:
        return self.second.decompositions()

    def starts(self) -> tuple[str, ...]:
        return self.first.starts()

    def objection(self, decomposition: Decomposition) -> str | None:
        return self.first.objection(decomposition) or self.second.objection(decomposition)

    def run(self, task: Task) -> Outcome:
        rough = self.first.run(task)
        halfway = task.monitor.elapsed
        usable = rough.x is not None and np.isfinite(rough.x).all()
        if rough.x is None or not usable or rough.status in (Status.TIME_LIMIT, Status.MEMORY_LIMIT):
            return rough
        final = self.second.run(replace(task, start=rough.x))
        extras = {
            "first_iterations": rough.iterations,
            "first_objective": task.program.objective(rough.x),
            "first_seconds": halfway,
            "second_iterations": final.iterations,
            "second_seconds": task.monitor.elapsed - halfway,
        }
        return replace(final, iterations=rough.iterations + final.iterations, extras=extras)
