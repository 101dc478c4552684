"""IPDCA: a primal-dual interior method regularised by a DC decomposition."""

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

ARMIJO = 1e-4
BACKTRACKS = 40
LEAST_BARRIER = 1e-18
DUAL_BAND = 1e10
BALANCED_DUAL = 0.01


def longest_step(values: Vector, steps: Vector, fraction: float) -> float:
    """The longest step up to 1 that uses at most `fraction` of each positive value: (3.12)."""
    return fraction / max(fraction, float((-steps / values).max(initial=0.0)))


@dataclass(frozen=True, kw_only=True)
class IPDCA(NewtonMethod):
    """Akoa 2005, Algorithm 3.6.1, with one Newton step for each barrier parameter as in its section 3.8.

    The Newton matrix holds the Hessian of g where an ordinary interior method has that of f = g - h.
    `centring` is the thesis's r and `push` its eta, the least distance of the start from a bound.

    The `balanced` first iterate measures that distance in the rows that a variable enters, and makes
    the multipliers small and centred. A constant shift needs it where rows are large: the shift acts
    as a proximal term, and takes very long to undo a push that has moved the rows far.
    """

    centring: float = 0.1
    push: float = 1.0
    first: Literal["uniform", "balanced"] = "uniform"

    def __post_init__(self) -> None:
        super().__post_init__()
        require(0 < self.centring < 1, f"centring must be in (0, 1), not {self.centring}")
        require(self.push > 0, f"push must be positive, not {self.push}")

    def decompositions(self) -> tuple[str, ...]:
        return ("adaptive",)

    def iterates(self, form: StandardForm, task: Task) -> Iterator[Evaluation]:
        system, penalty, length = NewtonSystem(form), 0.0, 0.0
        now = Evaluation(form, self._first(form, task.start))
        while True:
            yield now
            at, distances = now.at, now.distances
            barrier = self._barrier(now, length)
            weights = form.bound_sums(at.duals / distances)
            if not system.factorise(form.hessian(at, task.split), now.jacobian, weights):
                return
            pull = form.bound_forces(barrier / distances)
            step, multiplier_step = system.solve(pull - now.lagrangian_gradient, now.residual)
            distance_step = form.distance_steps(step)
            dual_step = (barrier - at.duals * distance_step) / distances - at.duals
            fraction = max(0.99, 1 - max(barrier, 1e-6))
            # Section 3.3.1: above the multipliers, the penalty makes the step a descent direction.
            penalty = max(1.1 * largest(at.multipliers + multiplier_step), penalty / 2)
            slope = float((now.gradient - pull) @ step - penalty * np.abs(now.residual).sum())
            longest = longest_step(distances, distance_step, fraction)
            length = _line_search(form, at.v, step, longest, slope, barrier, penalty)
            if not length:
                return
            v = at.v + length * step
            dual_length = longest_step(at.duals, dual_step, fraction)
            central = barrier / form.distances(v)
            duals = np.clip(at.duals + dual_length * dual_step, central / DUAL_BAND, central * DUAL_BAND)
            now = Evaluation(form, Iterate(v, at.multipliers + dual_length * multiplier_step, duals))

    def _first(self, form: StandardForm, start: Vector) -> Iterate:
        reach = np.ones(form.lower.size)
        if self.first == "balanced":
            column_sums = np.ones(form.m) @ abs(form.program.jacobian(start))
            reach[: form.n] = np.maximum(1.0, column_sums[form.free])
        margin = np.minimum(self.push / reach, (form.upper - form.lower) / 4)
        low, high = form.lower + margin, form.upper - margin
        inside = form.point(np.clip(start[form.free], low[: form.n], high[: form.n]))
        v = np.clip(form.variables(inside), low, high)
        distances = form.distances(v)
        duals = np.full(distances.size, max(1.0, largest(form.gradient(v))))
        if self.first == "balanced":
            duals *= BALANCED_DUAL * np.maximum(1.0, self.push / distances)
        return Iterate(v, np.zeros(form.m), duals)

    def _barrier(self, now: Evaluation, last_length: float) -> float:
        """r times the mean complementarity; r shrinks with the error, which makes the end fast."""
        mean = float(now.distances @ now.at.duals) / max(1, now.distances.size)
        centring = min(self.centring, max(np.sqrt(now.error), (1 - last_length) ** 2))
        return max(LEAST_BARRIER, centring * mean)


def _line_search(
    form: StandardForm, v: Vector, step: Vector, length: float, slope: float, barrier: float, penalty: float
) -> float:
    """Armijo's rule (3.13) on the L1 merit function (3.8). Zero if no length passes."""

    def merit(point: Vector) -> float:
        violation = np.abs(form.residual(point)).sum()
        return float(
            form.objective(point) - barrier * np.log(form.distances(point)).sum() + penalty * violation
        )

    before = merit(v)
    rounding = 1e-13 * (abs(before) + (1 + penalty) * np.abs(v).sum())
    for _ in range(BACKTRACKS):
        if merit(v + length * step) <= before + ARMIJO * length * slope + rounding:
            return length if length > 1e-14 else 0.0
        length /= 2
    return 0.0
