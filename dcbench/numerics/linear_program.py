"""Linear programs over one polyhedron, by HiGHS's simplex method kept warm."""

import math

import highspy
import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Vector
from dcbench.model.problem import Polyhedron
from dcbench.model.result import Status
from dcbench.numerics.solution import Solution

_STATUSES = {
    highspy.HighsModelStatus.kOptimal: Status.CONVERGED,
    highspy.HighsModelStatus.kInfeasible: Status.INFEASIBLE,
    highspy.HighsModelStatus.kUnbounded: Status.UNBOUNDED,
    highspy.HighsModelStatus.kTimeLimit: Status.TIME_LIMIT,
    highspy.HighsModelStatus.kIterationLimit: Status.ITERATION_LIMIT,
}


class WarmLP:
    """Minimises one cost after another; each solve starts from the last basis."""

    def __init__(self, region: Polyhedron, **options: object) -> None:
        rows = sp.csr_array(region.A)
        m, n = rows.shape
        self._columns = np.arange(n, dtype=np.int32)
        self._highs = highspy.Highs()
        tolerances = {"primal_feasibility_tolerance": 1e-9, "dual_feasibility_tolerance": 1e-9}
        for name, value in ({"output_flag": False, "presolve": "off"} | tolerances | options).items():
            self._highs.setOptionValue(name, value)
        self._highs.addVars(n, region.lower, region.upper)
        if m:
            starts, indices = rows.indptr[:-1].astype(np.int32), rows.indices.astype(np.int32)
            self._highs.addRows(m, region.row_lower, region.row_upper, rows.nnz, starts, indices, rows.data)

    def set_bounds(self, lower: Vector, upper: Vector) -> None:
        self._highs.changeColsBounds(self._columns.size, self._columns, lower, upper)

    def add_row(self, entries: Vector, lower: float, upper: float) -> None:
        """Cut the region with one dense row. The basis is kept."""
        self._highs.addRow(lower, upper, self._columns.size, self._columns, entries)

    def solve(self, cost: Vector, seconds: float = math.inf) -> Solution:
        self._highs.changeColsCost(self._columns.size, self._columns, cost)
        # HiGHS's clock runs on from one solve to the next.
        self._highs.setOptionValue("time_limit", self._highs.getRunTime() + seconds)
        self._highs.run()
        if (
            self._highs.getModelStatus() not in _STATUSES
        ):  # a warm start can end in doubt; a cold one settles it
            self._highs.clearSolver()
            self._highs.run()
        status = _STATUSES.get(self._highs.getModelStatus(), Status.STALLED)
        found = self._highs.getSolution()
        return Solution(status, np.array(found.col_value), np.array(found.row_dual))
