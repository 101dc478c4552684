"""IPDCA followed by DCA."""

from dataclasses import dataclass, replace

import numpy as np

from dcbench.axes.decompositions.adaptive import Adaptive
from dcbench.axes.decompositions.base import Decomposition
from dcbench.model.component import part
from dcbench.model.errors import require
from dcbench.model.problem import Problem
from dcbench.model.result import Outcome, Status
from dcbench.solvers.base import Solver, Task


@dataclass(frozen=True, kw_only=True)
class TwoPhase(Solver):
    """Start one solver from another's point (Akoa 2005, Algorithm 3.9.1).

    Both work on the same split, unless `adaptive_first` gives the first the decomposition `adaptive`.
    Between them, each entry within `threshold` of its lower bound is put on it, as in Algorithm 9.2.2.
    """

    first: Solver = part("solver", "ipdca")
    second: Solver = part("solver", "dca")
    adaptive_first: bool = False
    threshold: float = 0.0

    def __post_init__(self) -> None:
        require(
            0 <= self.threshold < np.inf, f"threshold must be finite and not negative, not {self.threshold}"
        )

    def applies_to(self, kind: type[Problem]) -> bool:
        return self.first.applies_to(kind) and self.second.applies_to(kind)

    def decompositions(self) -> tuple[str, ...]:
        return self.second.decompositions()

    def starts(self) -> tuple[str, ...]:
        return self.first.starts()

    def objection(self, decomposition: Decomposition) -> str | None:
        of_first = Adaptive() if self.adaptive_first else decomposition
        return self.first.objection(of_first) or self.second.objection(decomposition)

    def run(self, task: Task) -> Outcome:
        first_task = task
        if self.adaptive_first:
            first_task = replace(task, decomposition=Adaptive(), split=Adaptive().split(task.program))
        rough = self.first.run(first_task)
        halfway = task.monitor.elapsed
        usable = rough.x is not None and np.isfinite(rough.x).all()
        if rough.x is None or not usable or rough.status in (Status.TIME_LIMIT, Status.MEMORY_LIMIT):
            return rough
        lower = task.program.box()[0]
        start = np.where(np.abs(rough.x - lower) < self.threshold, lower, rough.x)
        final = self.second.run(replace(task, start=start))
        extras = {
            "first_iterations": rough.iterations,
            "first_objective": task.program.objective(rough.x),
            "first_seconds": halfway,
            "second_iterations": final.iterations,
            "second_seconds": task.monitor.elapsed - halfway,
        }
        return replace(
            final, iterations=rough.iterations + final.iterations, extras={**final.extras, **extras}
        )
