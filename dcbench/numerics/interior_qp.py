"""Convex quadratic programs by PIQP's interior method."""

from typing import Any

import numpy as np
import piqp
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.model.problem import Polyhedron
from dcbench.model.result import Status
from dcbench.numerics.factorisers import is_dense_work
from dcbench.numerics.matrices import dense
from dcbench.numerics.solution import Solution

_STATUSES = {piqp.PIQP_SOLVED: Status.CONVERGED, piqp.PIQP_DUAL_INFEASIBLE: Status.UNBOUNDED}


class InteriorQP:
    """PIQP, set up once for a Hessian and a set of rows."""

    def __init__(self, hessian: Matrix, region: Polyhedron) -> None:
        self._scale, self._equal = largest(hessian), region.row_lower == region.row_upper
        is_dense = is_dense_work(hessian, region.A)
        equal, unequal = np.flatnonzero(self._equal), np.flatnonzero(~self._equal)

        def stored(matrix: Matrix) -> Matrix:
            return np.array(dense(matrix), order="F") if is_dense else sp.csc_matrix(matrix, copy=True)

        self._solver: Any = piqp.DenseSolver() if is_dense else piqp.SparseSolver()
        self._solver.settings.eps_abs = 1e-9
        self._solver.settings.eps_rel = 1e-10
        self._unsent: dict[str, Any] = {
            "P": stored(hessian / self._scale),
            "A": stored(region.A[equal]),
            "b": region.row_lower[equal],
            "G": stored(region.A[unequal]),
            "h_l": region.row_lower[unequal],
            "h_u": region.row_upper[unequal],
        }

    def solve(self, cost: Vector, lower: Vector, upper: Vector) -> Solution:
        send = self._solver.setup if self._unsent else self._solver.update
        send(**self._unsent, c=cost / self._scale, x_l=lower.copy(), x_u=upper.copy())
        self._unsent = {}
        status = _STATUSES.get(self._solver.solve(), Status.STALLED)
        found, multipliers = self._solver.result, np.zeros(self._equal.size)
        multipliers[self._equal], multipliers[~self._equal] = -found.y, found.z_l - found.z_u
        return Solution(status, np.array(found.x), multipliers * self._scale)
