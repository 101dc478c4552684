"""The problem that IPDCA turns to when its steps no longer lessen the violation."""

import numpy as np
import scipy.sparse as sp

from dcbench.axes.decompositions.base import Split
from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.numerics.matrices import submatrix
from dcbench.solvers.interior.standard_form import Iterate, StandardForm


class ViolationForm(StandardForm):
    """Minimise |r(v)|^2 / (2 size) within the bounds, where r is the residual of another form.

    It has no rows to meet. Its Hessian leaves out J'J / size, which a Newton system with the dual shift
    `size` supplies without forming it.
    """

    def __init__(self, form: StandardForm, v: Vector) -> None:
        vars(self).update(vars(form))
        self._form, self.size = form, largest(form.residual(v))
        self.scale, self.is_linear = 1.0, True

    def objective(self, v: Vector) -> float:
        residual = self._form.residual(v)
        return float(residual @ residual) / (2 * self.size)

    def gradient(self, v: Vector) -> Vector:
        return self._form.row_forces(self._form.jacobian(v), self._form.residual(v) / self.size)

    def residual(self, v: Vector) -> Vector:
        return np.zeros(self.m)

    def jacobian(self, v: Vector) -> Matrix:
        return self._form.jacobian(v)

    def hessian(self, at: Iterate, split: Split | None = None) -> Matrix:
        if self._form.is_linear:
            return sp.csr_array((self.n, self.n))
        # The objective's part cancels, and its rounding would swamp a small difference.
        x, weights = self.point(at.v), self.row_scale * self._form.residual(at.v) / self.size
        plain = self.program.hessian(x, np.zeros(self.m))
        gain = max(1.0, largest(plain))
        return submatrix((self.program.hessian(x, -gain * weights) - plain) / gain, self.free, self.free)

    def row_steps(self, jacobian: Matrix, step: Vector) -> Vector:
        return np.zeros(self.m)

    def row_forces(self, jacobian: Matrix, multipliers: Vector) -> Vector:
        return np.zeros(self.lower.size)
