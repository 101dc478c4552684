"""The iteration and the stopping test that IPDCA and NIPA share."""

from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import ClassVar, Literal

import numpy as np

from dcbench.model.arrays import Vector, largest
from dcbench.model.errors import require
from dcbench.model.problem import Problem, SmoothProgram
from dcbench.model.result import Outcome, Status
from dcbench.solvers.base import Iterative, Task
from dcbench.solvers.interior.evaluation import Evaluation
from dcbench.solvers.interior.extension import Extended, ExtendedSplit
from dcbench.solvers.interior.newton import LinearSolver
from dcbench.solvers.interior.standard_form import StandardForm

DIVERGED = 1e12
SHARPENING_STEPS = 30
#: An error within this many times the tolerance will do where no more can be had.
ACCEPTABLE = 50
#: The iterations spent on an acceptable point without halving its error.
PATIENCE = 30

_ADVICE = {
    Status.STALLED: "no step makes progress; the problem may be degenerate: try another start",
    Status.INFEASIBLE: "the violation is at a local minimum above zero; only convex rows make that a proof",
    Status.UNBOUNDED: "the objective falls without end along feasible points",
}


class Infeasible(Exception):
    """The last iterate minimises the violation locally, and is not feasible."""


@dataclass(frozen=True, kw_only=True)
class NewtonMethod(Iterative):
    """Stops when the KKT error is below `tolerance`.

    Where a bound and its multiplier both tend to zero, their product is small long before either is.
    So a few more steps are taken, until the lesser of each pair is below `separation`.
    `free: split` writes each free variable as a difference, as in (2.20). With `keep_iterates`, the array
    `dual_path` holds the multipliers of the finite lower bounds, then of the upper ones, at each iterate.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (SmoothProgram,)
    tolerance: float = 1e-8
    separation: float = 1e-7
    max_iterations: int = 3000
    free: Literal["direct", "split"] = "direct"
    linear_solver: LinearSolver = "auto"

    def __post_init__(self) -> None:
        super().__post_init__()
        require(self.separation >= 0, f"separation must not be negative, not {self.separation}")

    def starts(self) -> tuple[str, ...]:
        return ("given",)

    @property
    def slack_equations(self) -> bool:
        return False

    @abstractmethod
    def iterates(self, form: StandardForm, task: Task) -> Iterator[Evaluation]:
        """The start, then each iterate. It ends when no step can be made, or raises `Infeasible`."""

    def run(self, task: Task) -> Outcome:
        n, m = task.program.n, task.program.m
        if self.slack_equations or self.free == "split":
            wide = Extended(
                task.program, slack_equations=self.slack_equations, split_free=self.free == "split"
            )
            task = replace(
                task, program=wide, start=wide.lift(task.start, 1.0), split=ExtendedSplit(wide, task.split)
            )
        with np.errstate(all="ignore"):  # trial points may overflow; the line search refuses them
            form = StandardForm(task.program, task.start)
            if not form.n:
                return self._fixed(form)
            path: list[Vector] = []
            status, iterations, last = self._iterate(form, task, n, path)
        undefined = "the functions or their derivatives are not finite at the start: try another start"
        return Outcome(
            form.point(last.at.v)[:n],
            status,
            iterations,
            multipliers=form.program_multipliers(last.at.multipliers)[:m],
            message=undefined if not iterations and last.error == np.inf else _ADVICE.get(status, ""),
            extras=_count_to_printed_tolerance(task.monitor.columns()),
            arrays={"dual_path": np.array(path)} if path else {},
        )

    def _fixed(self, form: StandardForm) -> Outcome:
        x = form.point(np.zeros(0))
        v = form.variables(x).clip(form.lower, form.upper)
        feasible = form.infeasibility(v, form.residual(v)) <= self.tolerance
        return Outcome(
            x, Status.CONVERGED if feasible else Status.INFEASIBLE, message="every variable is fixed"
        )

    def _iterate(
        self, form: StandardForm, task: Task, n: int, path: list[Vector]
    ) -> tuple[Status, int, Evaluation]:
        status, goal = Status.STALLED, _Goal(self.tolerance, self.separation)
        far = DIVERGED * max(1.0, largest(task.start))
        try:
            for iteration, now in enumerate(self.iterates(form, task)):
                figures = {"objective": now.objective / form.scale, "infeasibility": now.infeasibility}
                task.monitor.record(form.point(now.at.v)[:n], **figures, error=now.error)
                if task.monitor.keep_iterates and len(path) < len(task.monitor.iterates):
                    path.append(now.at.duals / form.scale)
                if goal.is_reached(iteration, now):
                    break
                if not iteration:
                    deep = -np.sqrt(DIVERGED) * max(form.scale, abs(now.objective))
                if (size := largest(now.at.v[: form.n])) > far:
                    if now.objective < deep and largest(now.residual) <= self.tolerance * size:
                        status = Status.UNBOUNDED
                        break
                    if size > far * DIVERGED:
                        break
                spent = iteration >= self.max_iterations
                if ending := Status.ITERATION_LIMIT if spent else task.monitor.interruption():
                    status = ending
                    break
        except Infeasible:
            status = Status.INFEASIBLE
        return (Status.CONVERGED, iteration, goal.best) if goal.best else (status, iteration, now)


def _count_to_printed_tolerance(trace: dict[str, Vector]) -> dict[str, float]:
    """The iteration at which Akoa 2005 would have stopped."""
    reached = trace["iteration"][trace["error"] <= 1e-6]
    return {"iterations_to_1e6": float(reached[0])} if reached.size else {}


class _Goal:
    """Keeps the best acceptable iterate, and says when to look no further."""

    def __init__(self, tolerance: float, separation: float) -> None:
        self._tolerance, self._separation = tolerance, separation
        self.best: Evaluation | None = None
        self._deadline = self._mark = np.inf

    def is_reached(self, iteration: int, now: Evaluation) -> bool:
        if now.error > ACCEPTABLE * self._tolerance:
            return iteration >= self._deadline
        if self.best is None or self._rank(now) < self._rank(self.best):
            self.best = now
        if self._mark > self._tolerance and now.error <= max(self._tolerance, self._mark / 2):
            solved = now.error <= self._tolerance
            self._mark, self._deadline = now.error, iteration + (SHARPENING_STEPS if solved else PATIENCE)
        return iteration >= self._deadline or self._rank(self.best) <= (self._tolerance, self._separation)

    def _rank(self, point: Evaluation) -> tuple[float, float]:
        return max(point.error, self._tolerance), point.ambiguity
