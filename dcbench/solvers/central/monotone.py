"""What the two methods for monotone LCPs share: their assumptions, their start and their stop."""

from abc import abstractmethod
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from dcbench.axes.starts.ye_lustig import YeLustig
from dcbench.model.arrays import Vector
from dcbench.model.component import part
from dcbench.model.errors import require
from dcbench.model.lcp import LCP
from dcbench.model.monitor import Monitor
from dcbench.model.problem import Problem
from dcbench.model.result import Outcome, Status
from dcbench.numerics.definite import require_monotone
from dcbench.solvers.base import Task
from dcbench.solvers.central.base import TwoModes, joined
from dcbench.solvers.central.diagnosis import diagnosed


@dataclass(frozen=True, kw_only=True)
class MonotoneSolver(TwoModes):
    """`phase_one` makes the start strictly feasible where it is not."""

    accepts: ClassVar[tuple[type[Problem], ...]] = (LCP,)
    #: Whether its steps cannot make up for a start that is only nearly feasible.
    needs_interior: ClassVar[bool]
    phase_one: YeLustig = part("start", "ye_lustig")

    def __post_init__(self) -> None:
        super().__post_init__()
        require(isinstance(self.phase_one, YeLustig), "phase_one must be the start ye_lustig")

    def starts(self) -> tuple[str, ...]:
        return ("given",)

    def run(self, task: Task) -> Outcome:
        problem, monitor = task.program, task.monitor
        require_monotone(problem.M)
        found = self.phase_one.for_lcp(problem, task.start, monitor)
        x, w = np.split(found.point, 2)
        if found.ending == "failed":
            status = monitor.interruption() or Status.STALLED
            return diagnosed(Outcome(x, status, message="no interior point was found"), problem, monitor)
        lacking = found.ending == "nearly" and self.phase_one.mode == "safe"
        flag = "no interior point: no x > 0 has Mx + q > 0" if lacking else ""
        require(not (lacking and self.needs_interior), flag)
        with np.errstate(all="ignore"):
            outcome = self.follow(problem, x, w, monitor)
        extras = {**outcome.extras, "primal_start_iterations": found.iterations}
        arrays = {"slack": problem.slack(outcome.x)}
        outcome = replace(outcome, message=joined(flag, outcome.message), extras=extras, arrays=arrays)
        return diagnosed(outcome, problem, monitor)

    @abstractmethod
    def follow(self, problem: LCP, x: Vector, w: Vector, monitor: Monitor) -> Outcome: ...

    def solved(self, problem: LCP, x: Vector, gap: float) -> bool:
        """The safe stop. A small gap alone allows min(x, w) to be as large as its square root."""
        unit = max(1.0, abs(float(problem.q @ x)))
        return gap <= self.accuracy * unit and problem.residual(x) <= self.accuracy
