"""Solves (M + diag(d)) x = b for one square M and many positive d, by the cheapest method that suits M."""

from collections.abc import Callable
from functools import partial

import numpy as np
import scipy.sparse as sp
from scipy.linalg import lapack

from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.numerics.kkt import KKTSystem
from dcbench.numerics.matrices import plus_diagonal
from dcbench.numerics.square import solve_square

WIDEST_BAND = 16

#: Takes d and b. Returns None if the matrix is singular.
ShiftedSolver = Callable[[Vector, Vector], Vector | None]


def shifted_solver(matrix: Matrix) -> ShiftedSolver:
    rows, columns = matrix.nonzero()
    below, above = int((rows - columns).max(initial=0)), int((columns - rows).max(initial=0))
    if below + above <= WIDEST_BAND:
        entries = sp.coo_array(matrix, copy=True)
        entries.eliminate_zeros()
        band = np.zeros((2 * below + above + 1, matrix.shape[0]), order="F")
        band[below + above + entries.row - entries.col, entries.col] = entries.data
        return partial(_banded, band, below, above)
    if not sp.issparse(matrix) and not (below and above):
        return partial(_triangular, np.array(matrix, order="F"), matrix.diagonal(), bool(below))
    if not largest(matrix - matrix.T):
        return partial(_symmetric, KKTSystem(matrix))
    if sp.issparse(matrix):
        return lambda shift, rhs: solve_square(plus_diagonal(matrix, shift), rhs)
    return lambda shift, rhs: solve_square(matrix + np.diag(shift), rhs)


def _banded(band: Vector, below: int, above: int, shift: Vector, rhs: Vector) -> Vector | None:
    shifted = band.copy(order="F")
    shifted[below + above] += shift
    *_, solution, info = lapack.dgbsv(below, above, shifted, rhs, overwrite_ab=1)
    return None if info else solution


def _triangular(work: Vector, diagonal: Vector, lower: bool, shift: Vector, rhs: Vector) -> Vector | None:
    np.fill_diagonal(work, diagonal + shift)
    solution, info = lapack.dtrtrs(work, rhs, lower=lower)
    return None if info else solution


def _symmetric(system: KKTSystem, shift: Vector, rhs: Vector) -> Vector | None:
    system.factorise(shift)
    return None if system.singular else system.solve(rhs)[0]
