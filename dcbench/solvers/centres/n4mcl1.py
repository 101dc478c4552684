"""N4MCL1: each equality h = 0 becomes a band 0 <= h <= omega that narrows."""

from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from dcbench.model.arrays import Vector, largest
from dcbench.model.errors import require
from dcbench.model.result import Outcome, Status
from dcbench.solvers.base import Task
from dcbench.solvers.centres.domain import Functions, equalities, inequalities
from dcbench.solvers.centres.phases import NO_INTERIOR, Centres, Stop, Walk
from dcbench.solvers.centres.recentring import Metric, Recentring

LIMITS = (Status.TIME_LIMIT, Status.MEMORY_LIMIT)
#: Section II.2.1: in a band thinner than this, an h near zero weighs ten times more in phase 1.
THIN = 1e-3
#: The safeguarded form's least first width, and its phase 1 reach in units of the distance to the band.
FIRST_WIDTH, REACH = 1e-3, 10.0


@dataclass(frozen=True, kw_only=True)
class N4MCL1(Centres):
    """Chapter IV, section II.3, as published. It may end far from a minimum; see `SafeN4MCL1`.

    In each iteration omega is half the largest |h|. Phase 1 finds a point of the band, and phase 2 is N4MCL0
    within it, until the objective changes by less than `change` or the Lagrangian's gradient is below
    `lagrangian`. The run ends when omega is below `tolerance`.
    """

    #: How phase 2 may end the whole run.
    _fatal: ClassVar[tuple[Status, ...]] = LIMITS
    tolerance: float = 1e-11
    max_iterations: int = 20
    change: float = 1e-4
    lagrangian: float = 1e-2
    phase1_steps: int = 27
    phase2_steps: int = 25

    def __post_init__(self) -> None:
        super().__post_init__()
        for name in ("change", "lagrangian", "phase1_steps", "phase2_steps"):
            require(getattr(self, name) >= 0, f"{name} must not be negative, not {getattr(self, name)}")

    def run(self, task: Task) -> Outcome:
        program, walls, walk = task.program, inequalities(task.program), self._walk(task)
        require(
            len(equalities(program)), "N4MCL1 narrows bands around equalities, and there are none; try n4mcl0"
        )
        walk.enter(walls)
        if walk.status is not Status.CONVERGED:
            return Outcome(walk.x, walk.status, message=NO_INTERIOR * (walk.status is Status.STALLED))
        h = equalities(program).positive_at(walk.x)
        residuals, widths, entries = [h(walk.x)], [np.inf], [0]
        task.monitor.record(walk.x, objective=program.objective(walk.x))

        def ended(status: Status, message: str = "") -> Outcome:
            extras = {"linear_programs": walk.linear_programs, "most_phase1_steps": max(entries)}
            arrays = {"residuals": np.array(residuals), "omegas": np.array(widths), "slacks": walls(walk.x)}
            return Outcome(walk.x, status, len(residuals) - 1, message=message, extras=extras, arrays=arrays)

        for _ in range(self.max_iterations):
            widths.append(width := self._width(largest(residuals[-1]), widths[-1]))
            if width < self.tolerance:
                return ended(self._verdict(walk, len(residuals) - 1))
            entries.append(self._enter_band(walk, walls, h, width))
            if walk.status is not Status.CONVERGED:
                lost = f"no point of the band of width {width:.2g} was found"
                return ended(walk.status, lost * (walk.status is Status.STALLED))
            steps = self._descend(walk, walls | h.band(width), width)
            residuals.append(h(walk.x))
            figures = {"omega": width, "phase1_steps": entries[-1], "phase2_steps": steps}
            task.monitor.record(walk.x, objective=program.objective(walk.x), **figures)
            if walk.status in self._fatal:
                return ended(walk.status)
        return ended(Status.ITERATION_LIMIT)

    def _enter_band(self, walk: Walk, walls: Functions, h: Functions, width: float) -> int:
        """Centre in the band that the point itself spans, until it lies in the narrower one."""
        before, span = walk.x, np.inf
        for step in range(self.phase1_steps + 1):
            walk.status, values = walk.monitor.interruption() or Status.CONVERGED, h(walk.x)
            if walk.status in LIMITS or ((walls | h.band(width))(walk.x) >= 0).all():
                return step
            weights = np.r_[np.ones(len(walls)), self._weights(values, width), np.ones(len(h))]
            span = self._span(step, values.max(), span)
            metric = self._phase1_metric(walk, h, span)
            recentring = Recentring(walls | h.band(span), weights, walk.x, metric)
            if step == self.phase1_steps or not walk.move(recentring, self.cuts):
                break
        walk.x, walk.status = before, Status.STALLED
        return step

    def _descend(self, walk: Walk, band: Functions, width: float) -> int:
        return sum(1 for _ in walk.descend(band, self._stop(width)))

    def _span(self, step: int, residual: float, last: float) -> float:
        return residual

    def _walk(self, task: Task) -> Walk:
        return Walk(self, task)

    def _width(self, residual: float, last: float) -> float:
        return residual / 2

    def _weights(self, values: Vector, width: float) -> Vector:
        return np.where((width < THIN) & (values < width / 10), 10.0, 1.0)

    def _phase1_metric(self, walk: Walk, h: Functions, excess: float) -> Metric:
        return walk.metric

    def _stop(self, width: float) -> Stop:
        return Stop(self.phase2_steps, self.change, lagrangian=self.lagrangian)

    def _verdict(self, walk: Walk, iterations: int) -> Status:
        require(iterations, "N4MCL1 needs a start that violates an equality; try n4mcl1_safe")
        return Status.CONVERGED


@dataclass(frozen=True, kw_only=True)
class SafeN4MCL1(N4MCL1):
    """Our repair of N4MCL1.

    Phase 1 stays near its point, so that it cannot undo phase 2. The width halves whatever the residual is,
    so that the band cannot close before the objective has converged. Gradients are measured in units of the
    box, the Lagrangian test is off, and the last band is solved to `stationarity`.
    """

    tolerance: float = 5e-9
    max_iterations: int = 100
    change: float = 1e-8
    lagrangian: float = 0.0
    stationarity: float | None = 5e-7

    def _walk(self, task: Task) -> Walk:
        return Walk(self, task, scaled=True)

    def _width(self, residual: float, last: float) -> float:
        return max(residual, FIRST_WIDTH, self.tolerance) if last == np.inf else last / 2

    def _weights(self, values: Vector, width: float) -> Vector:
        return np.ones(values.size)

    def _phase1_metric(self, walk: Walk, h: Functions, excess: float) -> Metric:
        box = walk.metric
        reach = REACH * excess / box.norms(h.gradients(walk.x)).min() * box.units
        return replace(
            box, lower=np.maximum(box.lower, walk.x - reach), upper=np.minimum(box.upper, walk.x + reach)
        )

    def _stop(self, width: float) -> Stop:
        is_last = width / 2 < self.tolerance
        return Stop(self.phase2_steps, self.change, self.stationarity if is_last else None, self.lagrangian)

    def _verdict(self, walk: Walk, iterations: int) -> Status:
        return walk.status
