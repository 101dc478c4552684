"""Whether a matrix is positive semidefinite, by one factorisation at most."""

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, largest
from dcbench.model.errors import InputError
from dcbench.numerics.eigen import gershgorin_margins, least_eigenvalue
from dcbench.numerics.kkt import KKTSystem
from dcbench.numerics.matrices import row_sizes, scale_rows

#: A negative eigenvalue this small, with the rows scaled to size 1, is put down to rounding in the data.
ROUNDING = 1e-9


def is_semidefinite(symmetric: Matrix) -> bool:
    if not largest(symmetric) or gershgorin_margins(symmetric).min() >= 0:
        return True
    sizes = row_sizes(symmetric)
    factors = 1 / np.sqrt(np.where(sizes > 0, sizes, 1.0))
    balanced = scale_rows(factors, scale_rows(factors, symmetric).T)
    return KKTSystem(sp.csr_array(balanced) if sp.issparse(balanced) else balanced).factorise(ROUNDING)


def require_convex(hessian: Matrix) -> None:
    if not is_semidefinite(hessian):
        least = least_eigenvalue(hessian)
        raise InputError(f"not convex: the Hessian of the minimised objective has the eigenvalue {least:.4g}")


def require_monotone(matrix: Matrix) -> None:
    symmetric = (matrix + matrix.T) / 2
    # What rounding leaves of a skew-symmetric matrix is not curvature.
    if largest(symmetric) > 1e-14 * largest(matrix) and not is_semidefinite(symmetric):
        raise InputError(f"not monotone: (M + M')/2 has the eigenvalue {least_eigenvalue(symmetric):.4g}")
