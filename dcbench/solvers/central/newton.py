"""A primal-dual point of a convex QP, and the Newton system that the three central-path methods share."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from dcbench.model.arrays import Vector, largest
from dcbench.model.monitor import Monitor
from dcbench.model.result import Outcome, Status
from dcbench.numerics.orthant_form import OrthantForm
from dcbench.numerics.regularised import RegularisedSystem
from dcbench.solvers.central.base import longest_step

REGULARISATIONS = [(size, size) for size in (1e-10, 1e-8, 1e-6)]

Step = tuple[Vector, Vector, Vector]


@dataclass(frozen=True, eq=False)
class Point:
    """Variables x, multipliers y, and a dual slack in s for each variable that is not free."""

    form: OrthantForm
    x: Vector
    y: Vector
    s: Vector

    @property
    def signed(self) -> Vector:
        return self.x[self.form.free :]

    @cached_property
    def products(self) -> Vector:
        return self.signed * self.s

    @cached_property
    def gradient(self) -> Vector:
        return self.form.gradient(self.x)

    @cached_property
    def primal_residual(self) -> Vector:
        return self.form.b - self.form.A @ self.x

    @cached_property
    def dual_residual(self) -> Vector:
        residual = self.gradient - self.form.transpose @ self.y
        residual[self.form.free :] -= self.s
        return residual

    @cached_property
    def objective(self) -> float:
        return float(self.x @ (self.gradient + self.form.c)) / 2 + self.form.constant

    @property
    def dual_objective(self) -> float:
        return float(self.form.b @ self.y - self.x @ (self.gradient - self.form.c) / 2) + self.form.constant

    @cached_property
    def merit(self) -> float:
        """Phi, (1) in Djeffal 2013."""
        return float(
            self.products.sum() + np.linalg.norm(self.primal_residual) + np.linalg.norm(self.dual_residual)
        )

    @cached_property
    def error(self) -> float:
        """The largest of the residuals, the products and the gap: relative, in the program's units."""
        form = self.form
        slope = max(1.0, largest(self.gradient / form.units))
        # The gap bounds the objective's error; the other terms need only stay well within the verifier's.
        return max(
            largest(self.primal_residual / np.maximum(1 / form.row_units, np.abs(form.b))) / 10,
            largest(self.dual_residual / form.units) / slope / 10,
            largest(self.products) / slope / 100,
            float(self.products.sum()) / max(1.0, abs(self.objective)),
        )

    def room(self, step: Step) -> float:
        return min(longest_step(self.signed, step[0][self.form.free :]), longest_step(self.s, step[2]))

    def moved(self, step: Step, length: float) -> "Point":
        return Point(
            self.form, self.x + length * step[0], self.y + length * step[1], self.s + length * step[2]
        )

    def record(self, monitor: Monitor) -> None:
        x = self.form.point(self.x) if monitor.keep_iterates else None
        monitor.record(x, objective=self.objective, gap=float(self.products.sum()), merit=self.merit)

    def outcome(self, status: Status, iterations: int, message: str = "", **extras: float) -> Outcome:
        program, x, y = self.form.program, self.form.point(self.x), self.form.multipliers(self.y)
        return Outcome(
            x,
            status,
            iterations,
            multipliers=y,
            message=message,
            extras={"dual_objective": self.dual_objective, **extras},
            arrays={"multipliers": y, "reduced_costs": program.gradient(x) - y @ program.A},
        )


class NewtonSystem:
    """A dx = primal, -Q dx + A'dy + ds = dual, s dx + x ds = centring: (2), (7) and (11) in Djeffal 2013.

    Slacks and the rows of second bounds are eliminated, so the matrix has the order of the program's own.
    """

    def __init__(self, form: OrthantForm) -> None:
        self._form = form
        self._kkt = RegularisedSystem(form.hessian, form.jacobian, REGULARISATIONS)
        self._caps = slice(form.n - form.capped.size, None)

    def factorise(self, at: Point) -> bool:
        form, (m, n) = self._form, self._form.jacobian.shape
        self._at, self._weights = at, np.concatenate([np.zeros(form.free), at.s / at.signed])
        self._weights[form.capped] += self._weights[self._caps]
        self._slack_weights = self._weights[n : self._caps.start]
        self._dual = np.zeros(m)
        self._dual[form.slacked] = 1 / self._slack_weights
        return self._kkt.factorise(self._weights[:n], self._dual)

    def solve(self, centring: Vector, *, feasible: bool = False) -> Step:
        """With `feasible`, the residuals of the point are taken to be zero."""
        form, at, caps, (m, n) = self._form, self._at, self._caps, self._form.jacobian.shape
        primal = np.zeros(form.m) if feasible else at.primal_residual
        force = np.zeros(form.n) if feasible else -at.dual_residual
        force[form.free :] += centring / at.signed
        force[form.capped] += self._weights[caps] * primal[m:] - force[caps]
        slack_force, bottom = force[n : caps.start], primal[:m].copy()
        bottom[form.slacked] += slack_force / self._slack_weights
        own, negated = self._kkt.solve(force[:n], bottom)
        dx = np.concatenate([own, (slack_force + negated[form.slacked]) / self._slack_weights])
        dx = np.concatenate([dx, primal[m:] - dx[form.capped]])
        dy = np.concatenate([-negated, self._weights[caps] * dx[caps] - force[caps]])
        return dx, dy, (centring - at.s * dx[form.free :]) / at.signed
