"""Extreme eigenvalues of symmetric matrices."""

import numpy as np
import scipy.linalg
import scipy.sparse as sp
from scipy.sparse.linalg import ArpackNoConvergence, eigsh

from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.numerics.kkt import KKTSystem
from dcbench.numerics.matrices import dense, is_diagonal

#: Up to these orders LAPACK is quicker than Lanczos, for a sparse and for a dense matrix.
SMALL_SPARSE, SMALL_DENSE = 300, 1200
LANCZOS_RESTARTS = 30


def gershgorin_margins(matrix: Matrix) -> Vector:
    """Each diagonal entry less the rest of its row. No eigenvalue lies below the least of them."""
    diagonal = matrix.diagonal()
    return diagonal + np.abs(diagonal) - np.asarray(abs(matrix).sum(axis=1)).ravel()


def least_eigenvalue(matrix: Matrix) -> float:
    """The least eigenvalue. For a large matrix it errs, by about 1e-8 of its size, on the low side."""
    n = matrix.shape[0]
    if is_diagonal(matrix):
        return float(matrix.diagonal().min())
    if n <= (SMALL_SPARSE if sp.issparse(matrix) else SMALL_DENSE):
        return _by_lapack(matrix)
    first = np.random.default_rng(0).standard_normal(n)
    try:
        (value,), vector = eigsh(matrix, k=1, which="SA", v0=first, tol=1e-9, maxiter=LANCZOS_RESTARTS)
    except ArpackNoConvergence:
        return _bisect(matrix) if sp.issparse(matrix) else _by_lapack(matrix)
    return float(value - np.linalg.norm(matrix @ vector - value * vector))


def greatest_eigenvalue(matrix: Matrix) -> float:
    return -least_eigenvalue(-matrix)


def _by_lapack(matrix: Matrix) -> float:
    return float(scipy.linalg.eigvalsh(dense(matrix), subset_by_index=(0, 0), check_finite=False)[0])


def _bisect(matrix: Matrix) -> float:
    """Lanczos is slow where eigenvalues cluster, as in banded matrices; those are cheap to factorise."""
    system = KKTSystem(matrix)
    low, high = float(gershgorin_margins(matrix).min()), float(matrix.diagonal().min())
    while high - low > 1e-8 * largest(matrix):
        middle = (low + high) / 2
        low, high = (middle, high) if system.factorise(-middle) else (low, middle)
    return low
