"""The iteration and the stopping test that IPDCA and NIPA share."""

from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.model.problem import Problem, SmoothProgram
from dcbench.model.result import Outcome, Status
from dcbench.solvers.base import Iterative, Task
from dcbench.solvers.interior.standard_form import Iterate, StandardForm

DIVERGED = 1e15
SHARPENING_STEPS = 30


class Evaluation:
    """An iterate with its first derivatives and KKT residuals."""

    def __init__(self, form: StandardForm, at: Iterate) -> None:
        self.at = at
        self.objective = form.objective(at.v)
        self.gradient: Vector = form.gradient(at.v)
        self.jacobian: Matrix = form.jacobian(at.v)
        self.residual: Vector = form.residual(at.v)
        self.distances: Vector = form.distances(at.v)
        self.lagrangian_gradient = self.gradient - form.row_forces(self.jacobian, at.multipliers)
        self.dual_residual = self.lagrangian_gradient - form.bound_forces(at.duals)
        unit = max(form.scale, largest(self.gradient))
        self.infeasibility = max(largest(self.residual / form.row_scale), -self.distances.min(initial=0.0))
        complementarity = largest(np.where(at.duals < 0, 1.0, np.minimum(self.distances, 1.0)) * at.duals)
        self.error = max(self.infeasibility, max(largest(self.dual_residual), complementarity) / unit)
        #: How far the point is from telling the active bounds from the others.
        self.ambiguity = largest(np.minimum(self.distances, at.duals / unit))


@dataclass(frozen=True, kw_only=True)
class NewtonMethod(Iterative):
    """Stops when the KKT error is below `tolerance`.

    Where a bound and its multiplier both tend to zero, their product is small long before either is.
    So a few more steps are taken, until the lesser of each pair is below `separation`.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (SmoothProgram,)
    tolerance: float = 1e-8
    separation: float = 1e-7
    max_iterations: int = 3000

    def starts(self) -> tuple[str, ...]:
        return ("given",)

    @abstractmethod
    def iterates(self, form: StandardForm, task: Task) -> Iterator[Evaluation]:
        """The start, then each iterate. It ends when no step can be made."""

    def run(self, task: Task) -> Outcome:
        form = StandardForm(task.program, task.start)
        if not form.n:
            return Outcome(form.point(np.zeros(0)), Status.CONVERGED, message="every variable is fixed")
        with np.errstate(all="ignore"):  # trial points may overflow; the line search refuses them
            status, iterations, last = self._iterate(form, task)
        advice = "no step makes progress; the problem may be infeasible or degenerate: try another start"
        multipliers = form.program_multipliers(last.at.multipliers)
        message = advice if status is Status.STALLED else ""
        return Outcome(form.point(last.at.v), status, iterations, multipliers=multipliers, message=message)

    def _iterate(self, form: StandardForm, task: Task) -> tuple[Status, int, Evaluation]:
        solved: Evaluation | None = None
        status, first_solved = Status.STALLED, self.max_iterations
        for iteration, now in enumerate(self.iterates(form, task)):
            figures = {"objective": now.objective / form.scale, "infeasibility": now.infeasibility}
            task.monitor.record(form.point(now.at.v), **figures, error=now.error)
            if now.error <= self.tolerance:
                first_solved = min(first_solved, iteration)
                solved = now if solved is None or now.ambiguity < solved.ambiguity else solved
            if solved and (
                solved.ambiguity <= self.separation or iteration >= first_solved + SHARPENING_STEPS
            ):
                break
            if largest(now.at.v) > DIVERGED:
                feasible = now.infeasibility <= self.tolerance * largest(now.at.v)
                status = (
                    Status.UNBOUNDED if feasible and now.objective < -np.sqrt(DIVERGED) else Status.STALLED
                )
                break
            if iteration >= self.max_iterations:
                status = Status.ITERATION_LIMIT
                break
            if interruption := task.monitor.interruption():
                status = interruption
                break
        return (Status.CONVERGED, iteration, solved) if solved else (status, iteration, now)
