"""Square systems with no symmetry."""

import numpy as np
import scipy.sparse as sp
from scipy.linalg import lapack
from scipy.sparse.linalg import splu

from dcbench.model.arrays import Matrix, Vector


def solve_square(matrix: Matrix, rhs: Vector) -> Vector | None:
    """The solution by LU, or None if the matrix is singular."""
    if sp.issparse(matrix):
        try:
            solution = splu(matrix.tocsc()).solve(rhs)
        except RuntimeError:
            return None
    else:
        *_, solution, info = lapack.dgesv(matrix, rhs)
        if info:
            return None
    return solution if np.isfinite(solution).all() else None
