"""IPDCA's line search on the L1 merit function (3.8)."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from dcbench.model.arrays import Vector, largest
from dcbench.solvers.interior.evaluation import Evaluation
from dcbench.solvers.interior.standard_form import StandardForm

ARMIJO = 1e-4
BACKTRACKS = 40
CORRECTIONS = 4


def longest_step(values: Vector, steps: Vector, fraction: float) -> float:
    """The longest step up to 1 that uses at most `fraction` of each positive value: (3.12)."""
    return fraction / max(fraction, float((-steps / values).max(initial=0.0)))


@dataclass(frozen=True, eq=False)
class Trial:
    v: Vector
    residual: Vector
    merit: float

    @property
    def violation(self) -> float:
        return float(np.abs(self.residual).sum())


@dataclass(frozen=True, eq=False)
class Merit:
    """f - barrier sum log(distances) + penalty'|residual|."""

    form: StandardForm
    barrier: float
    #: One weight for each row.
    penalty: Vector
    #: The share of each distance that a step may use.
    fraction: float

    def value(self, objective: float, distances: Vector, residual: Vector) -> float:
        return float(objective - self.barrier * np.log(distances).sum() + self.penalty @ np.abs(residual))

    def trial(self, v: Vector) -> Trial:
        form = self.form
        v = form.inside(v)
        residual = form.residual(v)
        if form.slacked.size and not form.is_linear:
            form.reset_slacks(v, residual)
        merit = self.value(form.objective(v), form.distances(v), residual)
        return Trial(v, residual, merit if np.isfinite(merit) else np.inf)

    def search(
        self,
        now: Evaluation,
        step: Vector,
        length: float,
        slope: float,
        correct: Callable[[Vector], Vector] | None,
    ) -> tuple[Vector, float] | None:
        """The point and the length that pass Armijo's rule (3.13), if any does.

        `correct` gives the Newton step for another residual; it serves for second-order corrections.
        """
        v, before = now.at.v, self.value(now.objective, now.distances, now.residual)
        sizes = (
            abs(before) + float(np.abs(now.gradient) @ np.abs(v)) + largest(self.penalty) * np.abs(v).sum()
        )
        before += 1e-14 * sizes  # rounding
        for attempt in range(BACKTRACKS):
            trial, enough = self.trial(v + length * step), before + ARMIJO * length * slope
            if correct and not attempt and enough < trial.merit < np.inf:
                trial = self._corrected(now, trial, length, enough, correct)
            if trial.merit <= enough:
                return trial.v, length
            length /= 2
        return None

    def _corrected(
        self, now: Evaluation, trial: Trial, length: float, enough: float, correct: Callable[[Vector], Vector]
    ) -> Trial:
        """Bends the step back to curved rows, which would otherwise refuse good steps: the Maratos effect."""
        residual = now.residual
        for _ in range(CORRECTIONS):
            residual = length * residual + trial.residual
            step = correct(residual)
            length = longest_step(now.distances, self.form.distance_steps(step), self.fraction)
            previous, trial = trial, self.trial(now.at.v + length * step)
            if trial.merit <= enough or not trial.violation < 0.99 * previous.violation:
                break
        return trial
