"""The infeasible central-path method for convex QPs: Algorithm 1 of Djeffal 2013."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from dcbench.model.arrays import largest
from dcbench.model.errors import require
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.result import Outcome, Status
from dcbench.numerics.definite import is_semidefinite, require_convex
from dcbench.numerics.orthant_form import OrthantForm
from dcbench.solvers.base import Task
from dcbench.solvers.central.base import LEAST_STEP, TO_BOUNDARY, TwoModes, require_share
from dcbench.solvers.central.diagnosis import diagnosed
from dcbench.solvers.central.newton import NewtonSystem, Point, Step

SUFFICIENT_DECREASE = 1e-4


@dataclass(frozen=True, kw_only=True)
class InfeasiblePath(TwoModes):
    """Newton steps towards xs = `centring` x's/n (sigma), each halved until the merit (1) falls.

    `replay` starts at `magnitude` (xi) times (e, 0, e), and stops on the merit. `safe` equilibrates the data,
    takes the start's size from them, and stops on relative errors. `corrector` adds Mehrotra's
    predictor and corrector, which the thesis does not have.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (QuadraticProgram,)
    tolerances: ClassVar[dict[str, float]] = {"safe": 1e-9, "replay": 1e-6}
    max_iterations: int = 300
    centring: float = 0.1
    magnitude: float | None = None
    corrector: bool = False

    def __post_init__(self) -> None:
        super().__post_init__()
        require_share("centring", self.centring)
        require(
            self.magnitude is None or self.magnitude > 0, f"magnitude must be positive, not {self.magnitude}"
        )

    def run(self, task: Task) -> Outcome:
        program, monitor = task.program, task.monitor
        if self.safe:
            require_convex(program.Q)
        flag = (
            "" if self.safe or is_semidefinite(program.Q) else "not convex: the point need not be a minimum"
        )
        form = OrthantForm(program, equilibrate=self.safe)
        if not form.jacobian.shape[1]:
            return fixed_outcome(form, task)
        system = NewtonSystem(form)
        best = point = self._first(form, system)
        status, iterations = Status.CONVERGED, 0
        point.record(monitor)
        while not (point.error if self.safe else point.merit) <= self.accuracy:
            if stop := self.interruption(monitor, iterations):
                status = stop
                break
            with np.errstate(all="ignore"):  # a step that overflows fails the test of the merit
                following = self._advance(point, system) if system.factorise(point) else None
            if following is None:
                status = Status.STALLED
                break
            point, iterations = following, iterations + 1
            point.record(monitor)
            best = point if not self.safe or point.error < best.error else best
        return diagnosed(best.outcome(status, iterations, flag), program, monitor)

    def _first(self, form: OrthantForm, system: NewtonSystem) -> Point:
        size, pairs = self.magnitude or 1.0, form.n - form.free
        point = Point(
            form, np.r_[np.zeros(form.free), np.full(pairs, size)], np.zeros(form.m), np.full(pairs, size)
        )
        if self.magnitude or not self.safe or not pairs or not system.factorise(point):
            return point
        # Mehrotra's start: meet the equations, then move well inside the orthant.
        met = point.moved(system.solve(-point.products), 1.0)
        x, s = (side + max(1e-2 * largest(side), -1.5 * side.min(), 1e-2) for side in (met.signed, met.s))
        x, s = x + x @ s / s.sum() / 2, s + x @ s / x.sum() / 2
        return Point(form, np.r_[met.x[: form.free], x], met.y, s)

    def _advance(self, point: Point, system: NewtonSystem) -> Point | None:
        products = point.products
        mean = products.sum() / max(1, products.size)
        if self.corrector and products.size:
            predictor = system.solve(-products)
            reached = point.moved(predictor, min(1.0, point.room(predictor))).products.mean()
            second_order = predictor[0][point.form.free :] * predictor[2]
            step = system.solve(min(1.0, reached / mean) ** 3 * mean - products - second_order)
            if corrected := _descend(point, step, shortest=0.1):
                return corrected
        return _descend(point, system.solve(self.centring * mean - products), LEAST_STEP)


def _descend(point: Point, step: Step, shortest: float) -> Point | None:
    length = min(1.0, TO_BOUNDARY * point.room(step))
    while length >= shortest:
        trial = point.moved(step, length)
        if trial.merit <= (1 - SUFFICIENT_DECREASE * length) * point.merit:
            return trial
        length /= 2
    return None


def fixed_outcome(form: OrthantForm, task: Task) -> Outcome:
    """The outcome where the bounds fix every variable."""
    x = form.program.lower
    v = form.variables(x)
    feasible = largest(form.A @ v.clip(0) - form.b) <= 1e-9 * max(1.0, largest(form.b))
    return Outcome(x, Status.CONVERGED if feasible else Status.INFEASIBLE)
