"""The options and the two phases that every form of the method of centres shares."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar, Literal

import numpy as np

from dcbench.model.arrays import Vector
from dcbench.model.errors import require
from dcbench.model.problem import Problem, SmoothProgram
from dcbench.model.result import Status
from dcbench.solvers.base import Iterative, Task
from dcbench.solvers.centres.domain import Functions, finite_box, kkt_error, level
from dcbench.solvers.centres.recentring import Metric, Recentring

MOST_PHASE_1 = 500
#: Below this size the objective's change is measured absolutely; a relative test never passes near zero.
SMALL_OBJECTIVE = 1e-4
NO_INTERIOR = "no interior point was found: the inequalities are empty, flat, or not concave near the start"


@dataclass(frozen=True, kw_only=True)
class Centres(Iterative):
    """`weight` is the objective's p0, and `cuts` the most extra linearisations in one recentring.

    With `nearly_active`, an LP holds only the functions within that factor of the smallest, and those
    active in the last one. `radius` stands in for absent bounds, which the method cannot do without.
    `search` is phase 2's line search: that of section I.2.2, or golden sections on the least function.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (SmoothProgram,)
    tolerance: float = 1e-8
    weight: float = 1e-3
    cuts: int = 10
    nearly_active: float | None = None
    radius: float | None = None
    search: Literal["golden", "printed"] = "golden"

    def __post_init__(self) -> None:
        super().__post_init__()
        require(0 < self.weight <= 1, f"weight must be in (0, 1], not {self.weight}")
        require(self.cuts >= 0, f"cuts must not be negative, not {self.cuts}")
        factor, radius = self.nearly_active, self.radius
        require(factor is None or factor >= 1, f"nearly_active must be at least 1, not {factor}")
        require(radius is None or 0 < radius < np.inf, f"radius must be positive and finite, not {radius}")

    def starts(self) -> tuple[str, ...]:
        return ("given",)


@dataclass(frozen=True)
class Stop:
    """Phase 2 ends after `most` iterations, or when the objective changes by `change`, relatively.

    With `stationarity` the KKT error must then be that small too. `lagrangian` is the test of N4MCL1.
    """

    most: int
    change: float
    stationarity: float | None = None
    lagrangian: float = 0.0


class Walk:
    """The current point `x` of one run, and the phases that move it."""

    def __init__(self, options: Centres, task: Task, *, scaled: bool = False) -> None:
        self.program, self.monitor, self._options = task.program, task.monitor, options
        lower, upper = finite_box(task.program, task.start, options.radius)
        self.metric = Metric(lower, upper, upper - lower if scaled else 1.0)
        self.x: Vector = np.clip(task.start, lower, upper)
        defined = np.isfinite(np.r_[self.program.objective(self.x), self.program.constraints(self.x)]).all()
        require(defined, "the objective or a constraint is not finite at the start")
        #: Why the last phase ended.
        self.status = Status.CONVERGED
        self.linear_programs = self.evaluations = 0

    def move(self, recentring: Recentring, cuts: int) -> bool:
        """Go to the successor; False if there is none."""
        before, self.x = self.x, recentring.move(cuts)
        self.linear_programs += recentring.steps
        self.evaluations += recentring.evaluations
        return self.x is not before

    def enter(self, walls: Functions) -> int:
        """Phase 1: reach walls >= 0, heedless of the objective. Returns the number of iterations."""
        for iteration in range(MOST_PHASE_1):
            self.status = self.monitor.interruption() or Status.CONVERGED
            if self.status is not Status.CONVERGED or (walls(self.x) >= 0).all():
                return iteration
            if not self.move(Recentring(walls, np.ones(len(walls)), self.x, self.metric), cuts=0):
                break
        self.status = Status.STALLED
        return iteration + 1

    def descend(self, walls: Functions, stop: Stop) -> Iterator[Recentring]:
        """Phase 2: centre within walls >= 0 and below the objective's level. Yields after each iteration."""
        options, linearised = self._options, None
        weights = np.r_[options.weight, np.ones(len(walls))]
        for _ in range(stop.most):
            if status := self.monitor.interruption():
                self.status = status
                return
            before = self.program.objective(self.x)
            functions, printed = level(self.program, self.x) | walls, options.search == "printed"
            recentring = Recentring(
                functions, weights, self.x, self.metric, linearised, printed_search=printed
            )
            flat = bool(
                stop.lagrangian and np.linalg.norm(recentring.lagrangian_gradient()) < stop.lagrangian
            )
            moved = not flat and self.move(recentring, options.cuts)
            yield recentring
            if is_stable(before, self.program.objective(self.x), stop.change) and (
                moved or linearised is None
            ):
                if stop.stationarity is None or kkt_error(walls, self.x) <= stop.stationarity:
                    self.status = Status.CONVERGED
                    return
                if not moved:
                    self.status = Status.STALLED
                    return
            linearised = self._nearly_active(walls, recentring) if moved else None
        self.status = Status.ITERATION_LIMIT

    def _nearly_active(self, walls: Functions, last: Recentring) -> Vector | None:
        if self._options.nearly_active is None or not len(walls):
            return None
        values = walls(self.x)
        return np.r_[True, values <= self._options.nearly_active * values.min()] | (last.multipliers != 0)


def is_stable(before: float, after: float, change: float) -> bool:
    return abs(after - before) <= change * max(abs(before), SMALL_OBJECTIVE)
