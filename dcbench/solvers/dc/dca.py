"""The one DCA loop."""

from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from dcbench.axes.decompositions.base import Decomposition, Split
from dcbench.axes.decompositions.quadratic import QuadraticSplit
from dcbench.model.arrays import Vector, largest
from dcbench.model.errors import require
from dcbench.model.problem import Problem
from dcbench.model.result import Outcome, Status
from dcbench.numerics.solution import Solution
from dcbench.solvers.base import Iterative, Task
from dcbench.solvers.dc.steps import StepRule

DIVERGED = 1e15
ROUNDING = 1e-9


@dataclass(frozen=True, kw_only=True)
class DCA(Iterative):
    """Minimise g - h by minimising g less a linearisation of h, again and again (Akoa 2005, 3.8.1).

    It stops when the step is below `tolerance`, relative to the point as in (3.38) or absolute.
    A short step alone does not make a critical point, so the split's measure must also be below
    `stationarity`; None gives the printed test. An iteration is one subproblem.
    """

    max_iterations: int = 100_000
    stop: Literal["relative", "absolute"] = "relative"
    stationarity: float | None = 5e-7
    step: StepRule = field(default_factory=StepRule)

    def __post_init__(self) -> None:
        super().__post_init__()
        positive = self.stationarity is None or self.stationarity > 0
        require(positive, f"stationarity must be positive or null, not {self.stationarity}")

    def applies_to(self, kind: type[Problem]) -> bool:
        # Whatever a decomposition can give a convex subproblem, which curved rows rule out.
        return kind.kind not in ("nonlinear", "yield_program")

    def decompositions(self) -> tuple[str, ...]:
        return ("shift", "given")

    def starts(self) -> tuple[str, ...]:
        return ("zero",)

    def objection(self, decomposition: Decomposition) -> str | None:
        return None if decomposition.fixed else "DCA needs a convex part that stays fixed"

    def run(self, task: Task) -> Outcome:
        program, split, monitor = task.program, task.split, task.monitor
        has_subproblem = type(split).minimise is not Split.minimise
        require(has_subproblem, "this decomposition gives DCA no convex subproblem here; try 'given'")
        objective = program.objective
        if isinstance(split, QuadraticSplit) and split.program is program:
            objective = split.objective
        anchors = self.step.anchors(program, task.start)
        anchor = next(anchors)
        monitor.record(anchor, objective=objective(anchor))
        best: Solution | None = None
        best_value = np.inf

        def ended(status: Status, iterations: int, message: str = "") -> Outcome:
            x, multipliers = (task.start, None) if best is None else (best.x, best.multipliers)
            return Outcome(x, status, iterations, multipliers=multipliers, message=message)

        for iteration in range(1, self.max_iterations + 1):
            if status := monitor.interruption():
                return ended(status, iteration - 1)
            slope = split.subgradient(anchor)
            found = split.minimise(slope, monitor.remaining)
            if found.status is not Status.CONVERGED:
                return ended(found.status, iteration - 1, f"subproblem {iteration}: {found.status}")
            value, length = objective(found.x), float(np.linalg.norm(found.x - anchor))
            monitor.record(found.x, objective=value, step=length)
            settled = self._settled(anchor, length, split.stationarity(found.x, slope))
            if settled or value <= best_value + ROUNDING * abs(best_value):
                best, best_value = found, value
            if settled:
                return ended(Status.CONVERGED, iteration)
            if largest(found.x) > DIVERGED:
                return ended(Status.UNBOUNDED, iteration, "the iterates diverge while the objective falls")
            anchor = anchors.send((found.x, value))
        return ended(Status.ITERATION_LIMIT, self.max_iterations)

    def _settled(self, anchor: Vector, length: float, stationarity: float) -> bool:
        scale = 1 + np.linalg.norm(anchor) if self.stop == "relative" else 1.0
        too_steep = self.stationarity is not None and stationarity > self.stationarity
        return stationarity == 0 or bool(length <= self.tolerance * scale and not too_steep)
