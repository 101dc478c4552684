"""The Newton system that IPDCA and NIPA share."""

import numpy as np

from dcbench.model.arrays import Matrix, Vector
from dcbench.numerics.kkt import KKTSystem
from dcbench.solvers.interior.standard_form import StandardForm

FIRST_SHIFT, LEAST_SHIFT, GREATEST_SHIFT = 1e-4, 1e-12, 1e20
LEAST_SLACK_WEIGHT = 1e-14
REGULARISATION = (1e-11, 1e-11)


class NewtonSystem:
    """Solves (H + weights + shift) dv - J'dy = force and J dv = -residual, with the slacks eliminated.

    The shift is the least, to a factor, that gives the matrix the inertia of a minimum.
    """

    def __init__(self, form: StandardForm) -> None:
        self._form = form
        self._system: KKTSystem | None = None
        self.shift = self._last_shift = 0.0

    def factorise(self, hessian: Matrix, jacobian: Matrix, weights: Vector, dual_shift: float = 0.0) -> bool:
        form = self._form
        if self._system is None:
            self._system = KKTSystem(hessian, jacobian)
        self._system.update(hessian, jacobian)
        self._slack_weights = np.maximum(weights[form.n :], LEAST_SLACK_WEIGHT)
        dual = np.full(form.m, dual_shift)
        dual[form.slacked] += 1 / self._slack_weights
        self.shift = 0.0
        while not self._system.factorise(weights[: form.n] + self.shift, dual, REGULARISATION):
            if self.shift:
                self.shift *= 4 if self._last_shift else 30
            else:
                self.shift = max(LEAST_SHIFT, self._last_shift / 4) if self._last_shift else FIRST_SHIFT
            if self.shift > GREATEST_SHIFT:
                return False
        self._last_shift = self.shift or self._last_shift
        return True

    def solve(self, force: Vector, residual: Vector) -> tuple[Vector, Vector]:
        assert self._system is not None
        form, bottom = self._form, -residual
        bottom[form.slacked] += force[form.n :] / self._slack_weights
        step, negated = self._system.solve(force[: form.n], bottom)
        slack_step = (force[form.n :] + negated[form.slacked]) / self._slack_weights
        return np.concatenate([step, slack_step]), -negated
