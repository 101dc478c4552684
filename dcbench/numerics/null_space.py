"""The projection that every step of a projective method needs."""

import numpy as np
import scipy.sparse as sp
from scipy.sparse.linalg import splu

from dcbench.model.arrays import Matrix, Vector
from dcbench.numerics.factorisers import is_dense_work
from dcbench.numerics.kkt import KKTSystem
from dcbench.numerics.ldl import DenseLDL
from dcbench.numerics.matrices import plus_diagonal, scale_rows

#: The weight of the identity block, and the rows' regularisation. The quick pair amounts to the normal
#: equations, which square the condition number; a small weight makes a factorisation that pivots avoid them.
QUICK, CAREFUL = (1.0, 1e-15), (1e-6, 1e-20)
ACCURATE = 1e-12
DENSE_ROW_WEIGHT = 1e-8


def with_columns(matrix: Matrix, *columns: Vector) -> Matrix:
    if sp.issparse(matrix):
        return sp.hstack([matrix, sp.csr_array(np.column_stack(columns))], format="csr")
    return np.column_stack([matrix, *columns])


class _PivotingLU:
    """A sparse factoriser that may pivot anywhere. It gives no inertia."""

    accuracy = 1e-13

    def load(self, hessian: Matrix, jacobian: Matrix) -> None:
        self._matrix = sp.block_array([[hessian, jacobian.T], [jacobian, None]], format="csr")
        # A dense row would fill the factors if it were taken as a pivot early, so it is made to look small.
        is_dense = np.diff(self._matrix.indptr) > 5 * np.sqrt(self._matrix.shape[0])
        self._weights = np.where(is_dense, DENSE_ROW_WEIGHT, 1.0)

    def factorise(self, diagonal: Vector) -> int | None:
        matrix = scale_rows(self._weights, plus_diagonal(self._matrix, diagonal)).tocsc()
        try:
            self._factor = splu(matrix, permc_spec="COLAMD", diag_pivot_thresh=0.01)
        except RuntimeError:
            return None
        return 0

    def solve(self, rhs: Vector) -> Vector:
        return self._factor.solve(self._weights * rhs)


class NullSpace:
    """The null space of B diag(u), for one positive u after another.

    With `slacks`, B is [matrix, -I], and the identity is eliminated before anything is factorised.
    """

    def __init__(self, matrix: Matrix, *, slacks: bool = False) -> None:
        self._matrix, self._squares, self._slacks = matrix, matrix * matrix, slacks
        self._no_hessian = sp.csr_array((matrix.shape[1],) * 2)
        self._careful = is_dense_work(self._no_hessian, matrix)
        self._system = KKTSystem(self._no_hessian, matrix, DenseLDL() if self._careful else None)

    def project(self, u: Vector, vector: Vector) -> Vector | None:
        """The orthogonal projection of `vector`; None if the factorisation fails."""
        m, n = self._matrix.shape
        slack, of_slack = (u[n:], vector[n:]) if self._slacks else (np.zeros(m), np.zeros(m))
        norms = np.sqrt(self._squares @ u[:n] ** 2 + slack**2)
        norms[norms == 0] = 1.0
        rows = scale_rows(1 / norms, self._matrix)
        if sp.issparse(rows):
            rows.data *= u[rows.indices]
        else:
            rows *= u[:n]
        self._system.update(self._no_hessian, rows)
        projected = self._solve(vector[:n], slack / norms, of_slack)
        if not self._careful and (projected is None or self._system.error > ACCURATE):
            self._careful, self._system = True, KKTSystem(self._no_hessian, rows, _PivotingLU())
            projected = self._solve(vector[:n], slack / norms, of_slack)
        return projected

    def _solve(self, vector: Vector, slack: Vector, of_slack: Vector) -> Vector | None:
        weight, regularisation = CAREFUL if self._careful else QUICK
        self._system.factorise(weight, slack**2 / weight, (0.0, regularisation))
        if self._system.singular:
            return None
        projected, y = self._system.solve(weight * vector, slack * of_slack)
        if self._slacks:
            projected = np.r_[projected, of_slack + slack * y / weight]
        return projected if np.isfinite(projected).all() else None
