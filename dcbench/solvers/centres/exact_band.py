"""The theoretical band algorithm, with a local solver for each band."""

from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from dcbench.axes.decompositions.base import Decomposition
from dcbench.model.arrays import frozen, largest
from dcbench.model.component import part
from dcbench.model.errors import require
from dcbench.model.problem import Problem, SmoothProgram
from dcbench.model.result import Outcome, Status
from dcbench.solvers.base import Iterative, Solver, Task
from dcbench.solvers.centres.domain import equalities


@dataclass(frozen=True, kw_only=True)
class ExactBand(Iterative):
    """Minimise over 0 <= h <= omega with `inner`, set omega to half the largest h, and repeat.

    Each h has the sign that makes it positive at the start. `widths` prescribes the values of omega instead.
    A band's optimum depends on nothing else, so it can check a table whose start is unknown.
    """

    tolerance: float = 1e-7
    max_iterations: int = 100
    inner: Solver = part("solver", "ipopt")
    widths: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        super().__post_init__()
        require(all(0 <= width < np.inf for width in self.widths), "widths must be finite and not negative")

    def applies_to(self, kind: type[Problem]) -> bool:
        return issubclass(kind, SmoothProgram) and self.inner.applies_to(kind)

    def decompositions(self) -> tuple[str, ...]:
        return self.inner.decompositions()

    def objection(self, decomposition: Decomposition) -> str | None:
        return self.inner.objection(decomposition)

    def starts(self) -> tuple[str, ...]:
        return ("given",)

    def run(self, task: Task) -> Outcome:
        program, monitor, x = task.program, task.monitor, task.start
        h = equalities(program).positive_at(x)
        monitor.record(x, objective=program.objective(x))
        for iteration in range(1, self.max_iterations + 1):
            if status := monitor.interruption():
                return Outcome(x, status, iteration - 1)
            width = self.widths[iteration - 1] if self.widths else largest(h(x)) / 2
            widening = np.bincount(h.sources - 1, width * h.signs, program.m)
            band = copy(program)
            band.row_lower = frozen(program.row_lower + np.minimum(widening, 0.0))
            band.row_upper = frozen(program.row_upper + np.maximum(widening, 0.0))
            split = task.decomposition.split(band) if task.decomposition else task.split
            found = self.inner.run(replace(task, program=band, start=x, split=split, monitor=monitor.inner()))
            if found.status is not Status.CONVERGED or found.x is None:
                return Outcome(x, found.status, iteration - 1, message=f"in the band of width {width:.2g}")
            x = found.x
            monitor.record(x, objective=program.objective(x), omega=width)
            closed = largest(h.relative(x)) <= self.tolerance
            if iteration == len(self.widths) or (closed and not self.widths):
                status = Status.CONVERGED if closed else Status.ITERATION_LIMIT
                return Outcome(x, status, iteration, multipliers=found.multipliers)
        return Outcome(x, Status.ITERATION_LIMIT, self.max_iterations)
