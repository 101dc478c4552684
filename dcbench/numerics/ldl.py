"""LDL' factorisations, with inertia, of [[H, J'], [J, 0]] plus a diagonal that changes."""

from typing import Protocol

import numpy as np
import rslab
import scipy.sparse as sp
from scipy.linalg import lapack

from dcbench.model.arrays import Matrix, Vector
from dcbench.numerics.matrices import dense

#: Up to this order, racing several orderings costs more than a factorisation.
LARGEST_UNRACED = 5000
#: rslab's time grows with the square of the elimination tree's depth. Nested dissection keeps it shallow.
DEEPEST_TREE = 1000


class Factoriser(Protocol):
    #: The relative residual at which refinement stops.
    accuracy: float

    def load(self, hessian: Matrix, jacobian: Matrix) -> None: ...

    def factorise(self, diagonal: Vector) -> int | None:
        """Factorise with `diagonal` added. Returns the count of negative eigenvalues; None if singular."""

    def solve(self, rhs: Vector) -> Vector: ...


class DenseLDL:
    """LAPACK's Bunch-Kaufman factorisation."""

    accuracy = 1e-13

    def load(self, hessian: Matrix, jacobian: Matrix) -> None:
        m, n = jacobian.shape
        self._lower = np.zeros((n + m, n + m), order="F")
        self._lower[:n, :n] = dense(hessian)
        self._lower[n:, :n] = dense(jacobian)

    def factorise(self, diagonal: Vector) -> int | None:
        matrix = self._lower.copy(order="F")
        matrix[np.diag_indices(diagonal.size)] += diagonal
        self._factor, self._pivots, info = lapack.dsytrf(
            matrix, lower=1, lwork=64 * diagonal.size, overwrite_a=1
        )
        pivots = self._factor.diagonal()
        if info or not np.isfinite(pivots).all():
            return None
        # Each 2 by 2 pivot has one eigenvalue of each sign.
        single = self._pivots > 0
        return int((pivots[single] < 0).sum() + (~single).sum() // 2)

    def solve(self, rhs: Vector) -> Vector:
        return lapack.dsytrs(self._factor, self._pivots, rhs, lower=1)[0]


def _lower_triangle(hessian: Matrix, jacobian: Matrix) -> Matrix:
    """With every diagonal entry stored."""
    m, n = jacobian.shape
    top, bottom, every = sp.tril(hessian, format="coo"), sp.coo_array(jacobian), np.arange(n + m)
    rows = np.concatenate([top.row, bottom.row + n, every])
    columns = np.concatenate([top.col, bottom.col, every])
    values = np.concatenate([top.data, bottom.data, np.zeros(n + m)])
    lower = sp.csc_array((values, (rows, columns)), shape=(n + m, n + m))
    lower.sum_duplicates()
    return lower


def predicted_flops(hessian: Matrix, jacobian: Matrix) -> float:
    """The work of one sparse factorisation under a quick ordering."""
    analysis = rslab.analyze(_lower_triangle(hessian, jacobian), path="ldlt", threads=1, ordering="amd")
    return float(analysis.estimate_memory()["factor_flops"])


class SparseLDL:
    """rslab's supernodal factorisation. The ordering is kept while the pattern stays the same."""

    accuracy = 1e-13

    def __init__(self) -> None:
        self._pattern: tuple[Vector, Vector] | None = None

    def load(self, hessian: Matrix, jacobian: Matrix) -> None:
        self._lower, self._rows = _lower_triangle(hessian, jacobian), jacobian.shape[0]
        pattern = self._lower.indptr, self._lower.indices
        if self._pattern is None or not all(map(np.array_equal, pattern, self._pattern)):
            self._pattern = pattern
            ordering = "auto" if self._lower.shape[0] > LARGEST_UNRACED else "amf"
            self._analysis = rslab.analyze(self._lower, path="ldlt", threads=1, ordering=ordering)
            if self._analysis.n_levels > DEEPEST_TREE:
                self._analysis = rslab.analyze(self._lower, path="ldlt", threads=1, ordering="metis")

    def factorise(self, diagonal: Vector) -> int | None:
        values = self._lower.data.copy()
        values[self._lower.indptr[:-1]] += diagonal  # the diagonal leads each column of a lower triangle
        try:
            self._factor = self._analysis.factor(values, force_accept=True)
        except (RuntimeError, ValueError):
            return None
        _, negative, zero = self._factor.inertia
        # A pivot that was replaced leaves the count in doubt, so only the expected one is believed.
        doubtful = self._factor.n_perturbed and negative != self._rows
        return None if zero or doubtful else int(negative)

    def solve(self, rhs: Vector) -> Vector:
        return self._factor.solve(rhs)
