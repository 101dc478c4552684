"""The projection that every step of a projective method needs."""

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector
from dcbench.numerics.kkt import KKTSystem
from dcbench.numerics.matrices import scale_rows

#: A small identity block makes the pivoting avoid the normal equations, which square the condition number.
IDENTITY_WEIGHT = 1e-6
REGULARISATION = (0.0, 1e-12)


def with_columns(matrix: Matrix, *columns: Vector) -> Matrix:
    if sp.issparse(matrix):
        return sp.hstack([matrix, sp.csr_array(np.column_stack(columns))], format="csr")
    return np.column_stack([matrix, *columns])


class NullSpace:
    """The null space of B diag(u), for one positive u after another.

    With `slacks`, B is [matrix, -I], and the identity is eliminated before anything is factorised.
    """

    def __init__(self, matrix: Matrix, *, slacks: bool = False) -> None:
        self._matrix, self._squares, self._slacks = matrix, matrix * matrix, slacks
        self._no_hessian = sp.csr_array((matrix.shape[1],) * 2)
        self._system: KKTSystem | None = None

    def project(self, u: Vector, vector: Vector) -> Vector | None:
        """The orthogonal projection of `vector`; None if the factorisation fails."""
        m, n = self._matrix.shape
        slack, of_slack = (u[n:], vector[n:]) if self._slacks else (np.zeros(m), np.zeros(m))
        norms = np.sqrt(self._squares @ u[:n] ** 2 + slack**2)
        norms[norms == 0] = 1.0
        slack = slack / norms
        rows = scale_rows(1 / norms, self._matrix)
        if sp.issparse(rows):
            rows.data *= u[rows.indices]
        else:
            rows *= u[:n]
        self._system = self._system or KKTSystem(self._no_hessian, rows)
        self._system.update(self._no_hessian, rows)
        self._system.factorise(IDENTITY_WEIGHT, slack**2 / IDENTITY_WEIGHT, REGULARISATION)
        if self._system.singular:
            return None
        projected, y = self._system.solve(IDENTITY_WEIGHT * vector[:n], slack * of_slack)
        if self._slacks:
            projected = np.r_[projected, of_slack + slack * y / IDENTITY_WEIGHT]
        return projected if np.isfinite(projected).all() else None
