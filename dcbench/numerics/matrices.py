"""Small operations that treat dense and sparse matrices alike."""

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector


def dense(matrix: Matrix) -> Vector:
    return matrix.toarray() if sp.issparse(matrix) else matrix


def nonzeros(matrix: Matrix) -> int:
    return int(np.count_nonzero(matrix.data if sp.issparse(matrix) else matrix))


def is_diagonal(matrix: Matrix) -> bool:
    return nonzeros(matrix) == np.count_nonzero(matrix.diagonal())


def diagonal_matrix(entries: Vector) -> Matrix:
    return sp.diags_array(entries, format="csr")


def plus_diagonal(matrix: Matrix, entries: Vector | float) -> Matrix:
    if sp.issparse(matrix):
        return matrix + diagonal_matrix(np.broadcast_to(entries, matrix.shape[0]).astype(float))
    total = np.array(matrix, float)
    total[np.diag_indices_from(total)] += entries
    return total


def row_sizes(matrix: Matrix) -> Vector:
    """The largest absolute entry of each row."""
    if 0 in matrix.shape:
        return np.zeros(matrix.shape[0])
    return dense(abs(matrix).max(axis=1)).ravel()


def scale_rows(factors: Vector, matrix: Matrix) -> Matrix:
    if not sp.issparse(matrix):
        return factors[:, None] * matrix
    matrix = matrix.tocsr()
    data = matrix.data * np.repeat(factors, np.diff(matrix.indptr))
    return sp.csr_array((data, matrix.indices, matrix.indptr), matrix.shape)


def submatrix(matrix: Matrix, rows: Vector, columns: Vector) -> Matrix:
    return matrix[rows][:, columns] if sp.issparse(matrix) else matrix[np.ix_(rows, columns)]
