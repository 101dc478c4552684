"""NIPA: a smoothing Newton method whose iterates need not stay inside the bounds."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from dcbench.model.arrays import Vector
from dcbench.model.errors import require
from dcbench.solvers.base import Task
from dcbench.solvers.interior.evaluation import Evaluation
from dcbench.solvers.interior.loop import NewtonMethod
from dcbench.solvers.interior.newton import NewtonSystem
from dcbench.solvers.interior.smoothing import MARGIN, Smoothed, passes_printed, passes_safeguarded, smoothed
from dcbench.solvers.interior.standard_form import Iterate, StandardForm

BACKTRACKS = 30
LEAST_SMOOTHING = 1e-12
#: The residual may exceed that of the iterate before, but not all of so many.
MEMORY = 5
#: The filter takes no point whose residual is this many times the first.
GREATEST_GROWTH = 1e4
#: So many short steps in a row, or failed searches, bring a restart; twice as many failures, the end.
SHORT, MOST_SHORT, MOST_FAILED = 1e-2, 5, 2


@dataclass(frozen=True, kw_only=True)
class NIPA(NewtonMethod):
    """Akoa 2005, Algorithm 2.6.1: Newton's method on the KKT conditions, smoothed by a variable tau.

    `reduction` is the share of tau that a full step removes (the thesis's varrho), and `dual` the first
    multiplier of every bound. The `printed` filter (2.15) sees neither bounds nor dual infeasibility, and
    ends the run when it refuses a step. The `safeguarded` one sees the bounds, also takes a step that
    lessens the whole residual, and after a stall restarts with fresh multipliers and a larger tau.
    """

    reduction: float = 0.8
    dual: float = 1.0
    filter: Literal["safeguarded", "printed"] = "safeguarded"

    def __post_init__(self) -> None:
        super().__post_init__()
        require(0 < self.reduction < 1, f"reduction must be in (0, 1), not {self.reduction}")
        require(0 < self.dual < np.inf, f"dual must be positive, not {self.dual}")

    def iterates(self, form: StandardForm, task: Task) -> Iterator[Evaluation]:
        system, first = NewtonSystem(form, self.linear_solver), self._fresh(form, form.variables(task.start))
        mean = self.dual * np.abs(first.distances).sum() / max(1, first.distances.size)
        now = Smoothed(first, float(np.sqrt(2 * max(1.0, mean))))
        yield first
        recent, ceiling, failed, short = deque([now.norm], MEMORY), GREATEST_GROWTH * now.norm, 0, 0
        while failed < 2 * MOST_FAILED and now.point.error < np.inf:
            length, now = next(
                (
                    (length, trial)
                    for length, trial in self._trials(form, system, now)
                    if self._accepts(now, trial, (1 - MARGIN * length) * max(recent), ceiling)
                ),
                (0.0, now),
            )
            if length:
                yield now.point
            if self.filter == "printed":
                failed += 0 if length else 2 * MOST_FAILED
                continue
            system.damp(length)
            failed, short = (0, (short + 1) * (length < SHORT)) if length else (failed + 1, short)
            if short >= MOST_SHORT or failed == MOST_FAILED:
                short, system.least_shift = 0, system.least_shift if failed else 0.0
                smoothing = max(now.smoothing, min(1.0, now.point.error))
                now = Smoothed(self._fresh(form, now.point.at.v), smoothing)
            recent.append(now.norm)

    def _fresh(self, form: StandardForm, v: Vector) -> Evaluation:
        duals = np.full(form.distances(v).size, self.dual)
        return Evaluation(form, Iterate(v, form.first_multipliers(duals), duals))

    def _accepts(self, now: Smoothed, trial: Smoothed, enough: float, ceiling: float) -> bool:
        if self.filter == "printed":
            return passes_printed(now, trial)
        return trial.norm <= enough or (trial.norm < ceiling and passes_safeguarded(now, trial))

    def _trials(
        self, form: StandardForm, system: NewtonSystem, now: Smoothed
    ) -> Iterator[tuple[float, Smoothed]]:
        """Ever shorter steps along the solution of (2.6), to points where the functions are defined."""
        point, at, smoothing = now.point, now.point.at, now.smoothing
        psi, by_distance, by_dual, by_smoothing = smoothed(point.distances, at.duals, smoothing)
        smoothing_step = -self.reduction * (smoothing - LEAST_SMOOTHING)
        weights, drift = by_distance / by_dual, (psi + by_smoothing * smoothing_step) / by_dual
        curving = at if self.filter == "printed" else _with_positive_multipliers(form, now)
        if not system.factorise(form.hessian(curving), point.jacobian, form.bound_sums(weights)):
            return
        step, multiplier_step = system.solve(form.bound_forces(drift) - point.dual_residual, point.residual)
        dual_step = drift - weights * form.distance_steps(step)
        for length in 0.5 ** np.arange(BACKTRACKS):
            moved = at.v + length * step, at.multipliers + length * multiplier_step
            trial = Evaluation(form, Iterate(*moved, at.duals + length * dual_step))
            if trial.error < np.inf:
                yield length, Smoothed(trial, smoothing + length * smoothing_step)


def _with_positive_multipliers(form: StandardForm, now: Smoothed) -> Iterate:
    """For the Hessian: a multiplier of the wrong sign would make a convex row look concave."""
    at, smoothing = now.point.at, now.smoothing
    duals = np.maximum(at.duals, smoothing**2 / (2 * np.maximum(now.point.distances, smoothing)))
    multipliers = at.multipliers.copy()
    multipliers[form.slacked] = form.bound_forces(duals)[form.n :]
    return Iterate(at.v, multipliers, at.duals)
