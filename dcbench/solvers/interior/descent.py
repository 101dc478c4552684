"""IPDCA's steps: one Newton step for each barrier parameter."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from dcbench.axes.decompositions.base import Split
from dcbench.model.arrays import Vector, largest
from dcbench.solvers.interior.evaluation import Evaluation
from dcbench.solvers.interior.merit import Merit, longest_step
from dcbench.solvers.interior.newton import NewtonSystem
from dcbench.solvers.interior.standard_form import Iterate, StandardForm

LEAST_BARRIER = 1e-18
LEAST_PENALTY = 1e-8
DUAL_BAND = 1e10
#: The thesis's r after a step of no length.
RECENTRING = 0.7
#: Among this many curved inequalities, some row jams after any bold cut of the barrier or the multipliers.
CROWD = 100


@dataclass(frozen=True, eq=False)
class Direction:
    """The Newton step (3.5)."""

    force: Vector
    step: Vector
    multiplier_step: Vector
    dual_step: Vector
    #: The linearised change of the residual, and the derivative of the barrier function.
    change: Vector
    slope: float
    #: The longest steps that keep the distances, and their multipliers, positive.
    primal_length: float
    dual_length: float


class Descent:
    """The step with our safeguards. `PrintedDescent` replaces each of its rules by the thesis's."""

    def __init__(
        self,
        form: StandardForm,
        system: NewtonSystem,
        split: Split | None,
        centring: float,
        fraction: float,
        tolerance: float = 0.0,
    ) -> None:
        self.form, self.system, self.split, self._tolerance = form, system, split, tolerance
        self.centring, self.least_fraction = centring, fraction
        self._is_crowded = not form.is_linear and form.slacked.size > CROWD
        self.barrier, self.penalty = np.inf, np.zeros(form.m)
        #: Of the last step: its lengths, and the share of the violation that it was to remove.
        self.length = self.dual_length = self.progress = 0.0

    def step(self, now: Evaluation) -> Evaluation | None:
        """The next iterate, if the line search finds one."""
        form, at = self.form, now.at
        self.barrier = max(LEAST_BARRIER, self.next_barrier(now))
        fraction = max(self.least_fraction, 1 - max(now.error, 1e-6))
        if (along := self._direction(now, fraction)) is None:
            return None
        gains = np.abs(now.residual) - np.abs(now.residual + along.change)
        self.penalty = self.next_penalty(now, along, gains)
        merit = Merit(form, self.barrier, self.penalty, fraction)
        slope = min(0.0, along.slope - self.penalty @ gains)
        found = merit.search(now, along.step, along.primal_length, slope, self.corrector(now, along))
        if found is None:
            return None
        v, self.length = found
        self.progress = self.length * gains.sum() / (np.abs(now.residual).sum() or 1.0)
        distances = form.distances(v)
        self.dual_length, multiplier_length = self.conclude(now, along, distances)
        duals = np.maximum((1 - fraction) * at.duals, at.duals + self.dual_length * along.dual_step)
        duals = duals.clip(self.barrier / distances / DUAL_BAND, self.barrier / distances * DUAL_BAND)
        multipliers = at.multipliers + multiplier_length * along.multiplier_step
        if not form.is_linear:  # a multiplier of the wrong sign would make a convex row look concave
            multipliers[form.slacked] = form.bound_forces(duals)[form.n :]
        after = Evaluation(form, Iterate(v, multipliers, duals))
        return after if after.error < np.inf else None

    def _direction(self, now: Evaluation, fraction: float) -> Direction | None:
        form, distances, duals = self.form, now.distances, self.modelled_duals(now)
        weights = form.bound_sums(duals / distances)
        if not self.system.factorise(form.hessian(now.at, self.split), now.jacobian, weights):
            return None
        pull = form.bound_forces(self.barrier / distances)
        force = pull - now.lagrangian_gradient
        step, multiplier_step = self.system.solve(force, now.residual, now.error)
        distance_step = form.distance_steps(step)
        new_duals = (self.barrier - duals * distance_step) / distances
        return Direction(
            force,
            step,
            multiplier_step,
            new_duals - now.at.duals,
            form.row_steps(now.jacobian, step),
            float((now.gradient - pull) @ step),
            longest_step(distances, distance_step, fraction),
            longest_step(duals, new_duals - duals, fraction),
        )

    def modelled_duals(self, now: Evaluation) -> Vector:
        """The multipliers for the Newton matrix.

        Along negative curvature a variable runs for a bound whose multiplier is still near zero, and stops
        everything else there. With the gradient's pull for that multiplier, its step ends at the bound.
        """
        if not self.system.shift:
            return now.at.duals
        return np.maximum(now.at.duals, self.form.distance_steps(now.lagrangian_gradient))

    def next_barrier(self, now: Evaluation) -> float:
        """r times the mean complementarity. r grows after short steps, and shrinks with the error."""
        mean = float(now.distances @ now.at.duals) / max(1, now.distances.size)
        centring = min(self.centring, max(np.sqrt(now.error), (1 - self.length) ** 2))
        centring = self.centring if self._is_crowded else centring
        centring = max(centring, RECENTRING * (1 - min(self.length, self.dual_length)))
        # A barrier that runs ahead of feasibility jams the iterates against curved rows.
        floor = 0.0 if self.form.is_linear else min(self.barrier, mean, 1e-3 * largest(now.residual))
        if self._is_crowded and now.error > self._tolerance:  # a smaller one is not needed yet, and jams
            floor = max(floor, self._tolerance / 2 * max(self.form.scale, largest(now.gradient)))
        return max(floor, centring * mean)

    def next_penalty(self, now: Evaluation, along: Direction, gains: Vector) -> Vector:
        """Above the multipliers (curved rows each above their own), and enough for the step to descend."""
        penalty = np.maximum(1.1 * np.abs(now.at.multipliers + along.multiplier_step), self.penalty / 2)
        penalty = np.maximum(penalty, max(LEAST_PENALTY, largest(penalty) * self.form.is_linear))
        curvature = max(0.0, along.step @ along.force + along.change @ along.multiplier_step)
        lacking = (along.slope + curvature / 2) / 0.9 - penalty @ gains
        if lacking > 0 and gains.sum() > 1e-14 * np.abs(now.at.v).sum():
            return penalty + lacking / gains.sum()
        return penalty

    def corrector(self, now: Evaluation, along: Direction) -> Callable[[Vector], Vector] | None:
        if self.form.is_linear or not self.form.m:
            return None
        return lambda residual: self.system.solve(along.force, residual, now.error)[0]

    def conclude(self, now: Evaluation, along: Direction, distances: Vector) -> tuple[float, float]:
        """The lengths of the steps of the bounds' and the rows' multipliers, once the primal one is known."""
        self.system.damp(self.length / along.primal_length)
        if self.form.is_linear or self._is_crowded:
            return along.dual_length, along.dual_length
        return 1.0, self.length
