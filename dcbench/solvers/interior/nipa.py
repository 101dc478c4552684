"""NIPA: a smoothing Newton method whose iterates need not stay inside the bounds."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from dcbench.model.arrays import Vector, largest
from dcbench.model.errors import require
from dcbench.solvers.base import Task
from dcbench.solvers.interior.loop import Evaluation, NewtonMethod
from dcbench.solvers.interior.newton import NewtonSystem
from dcbench.solvers.interior.standard_form import Iterate, StandardForm

MARGIN = 1e-4
BACKTRACKS = 30
MEMORY = 5
LEAST_SMOOTHING = 1e-12


def smoothed(a: Vector, b: Vector, smoothing: float) -> tuple[Vector, Vector, Vector, Vector]:
    """psi = sqrt(a^2 + b^2 + tau^2) - a - b of (2.2), then -dpsi/da, -dpsi/db and dpsi/dtau.

    Each is written so that it does not cancel when one of a and b dwarfs the other.
    """
    root = np.sqrt(a * a + b * b + smoothing**2)

    def excess(u: Vector, other: Vector) -> Vector:
        return np.where(u > 0, (other * other + smoothing**2) / (root + np.abs(u)), root - u)

    over_a, over_b = excess(a, b), excess(b, a)
    return np.where(a > b, over_a - b, over_b - a), over_a / root, over_b / root, smoothing / root


@dataclass(frozen=True, kw_only=True)
class NIPA(NewtonMethod):
    """Akoa 2005, Algorithm 2.6.1: Newton's method on the KKT conditions, smoothed by a variable tau.

    `reduction` is the share of tau that a full step removes (the thesis's varrho). The `printed`
    filter (2.15) ignores dual infeasibility and can stall; `safeguarded` asks the whole residual to fall.
    """

    reduction: float = 0.8
    filter: Literal["safeguarded", "printed"] = "safeguarded"

    def __post_init__(self) -> None:
        super().__post_init__()
        require(0 < self.reduction < 1, f"reduction must be in (0, 1), not {self.reduction}")

    def iterates(self, form: StandardForm, task: Task) -> Iterator[Evaluation]:
        system, v = NewtonSystem(form), form.variables(task.start)
        now = Evaluation(form, Iterate(v, np.zeros(form.m), np.ones(form.distances(v).size)))
        smoothing = float(np.sqrt(2 * max(1.0, np.abs(now.distances).sum() / max(1, now.distances.size))))
        recent: deque[float] = deque(maxlen=MEMORY)
        while True:
            yield now
            at = now.at
            recent.append(_residual_norm(now, smoothing))
            psi, by_distance, by_dual, by_smoothing = smoothed(now.distances, at.duals, smoothing)
            smoothing_step = -self.reduction * (smoothing - LEAST_SMOOTHING)
            weights, drift = by_distance / by_dual, (psi + by_smoothing * smoothing_step) / by_dual
            if not system.factorise(form.hessian(at), now.jacobian, form.bound_sums(weights)):
                return
            step, multiplier_step = system.solve(form.bound_forces(drift) - now.dual_residual, now.residual)
            dual_step = drift - weights * form.distance_steps(step)
            for length in 0.5 ** np.arange(BACKTRACKS):
                moved = at.v + length * step, at.multipliers + length * multiplier_step
                trial = Evaluation(form, Iterate(*moved, at.duals + length * dual_step))
                trial_smoothing = smoothing + length * smoothing_step
                if self.filter == "printed":
                    accepted = _passes_filter(now, smoothing, trial, trial_smoothing)
                else:
                    accepted = _residual_norm(trial, trial_smoothing) <= (1 - MARGIN * length) * max(recent)
                    # Along negative curvature the residual must rise on the way down to a minimum.
                    accepted = accepted or (system.shift > 0 and _descends(now, trial))
                if accepted:
                    now, smoothing = trial, trial_smoothing
                    break
            else:
                return


def _residual_norm(point: Evaluation, smoothing: float) -> float:
    """The norm of Phi in (2.4)."""
    psi = smoothed(point.distances, point.at.duals, smoothing)[0]
    return float(np.linalg.norm(np.concatenate([point.dual_residual, point.residual, psi, [smoothing]])))


def _descends(now: Evaluation, trial: Evaluation) -> bool:
    """Whether the exact penalty function falls."""
    penalty = 2 * max(1.0, largest(trial.at.multipliers), largest(trial.at.duals))

    def merit(point: Evaluation) -> float:
        violation = np.abs(point.residual).sum() - np.minimum(point.distances, 0.0).sum()
        return float(point.objective + penalty * violation)

    return merit(trial) < merit(now)


def _passes_filter(now: Evaluation, smoothing: float, trial: Evaluation, trial_smoothing: float) -> bool:
    """The one-entry filter (2.15)."""
    before = np.hypot(np.linalg.norm(now.residual), smoothing)
    after = np.hypot(np.linalg.norm(trial.residual), trial_smoothing)
    return bool(after <= (1 - MARGIN) * before or trial.objective <= now.objective - MARGIN * before)
