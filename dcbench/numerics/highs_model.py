"""One whole LP or convex QP, solved by HiGHS as it comes."""

from collections.abc import Mapping

import highspy
import numpy as np
import scipy.sparse as sp

from dcbench.model.errors import require
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.result import Outcome, Status

_STATUSES = {
    highspy.HighsModelStatus.kOptimal: Status.CONVERGED,
    highspy.HighsModelStatus.kInfeasible: Status.INFEASIBLE,
    highspy.HighsModelStatus.kUnbounded: Status.UNBOUNDED,
    highspy.HighsModelStatus.kTimeLimit: Status.TIME_LIMIT,
    highspy.HighsModelStatus.kIterationLimit: Status.ITERATION_LIMIT,
    highspy.HighsModelStatus.kMemoryLimit: Status.MEMORY_LIMIT,
}


class HighsModel:
    def __init__(self, program: QuadraticProgram, options: Mapping[str, object]) -> None:
        self._highs = highs = highspy.Highs()
        for name, value in {"output_flag": False, **options}.items():
            accepted = highs.setOptionValue(name, value) == highspy.HighsStatus.kOk
            require(accepted, f"HiGHS refuses the option {name}={value!r}")
        rows, hessian = sp.csr_array(program.A), sp.tril(program.Q, format="csc")
        hessian.eliminate_zeros()
        answers = [
            highs.addVars(program.n, program.lower, program.upper),
            highs.changeColsCost(program.n, np.arange(program.n, dtype=np.int32), program.c),
        ]
        if program.m:
            sides = program.row_lower, program.row_upper
            answers.append(
                highs.addRows(program.m, *sides, rows.nnz, rows.indptr[:-1], rows.indices, rows.data)
            )
        if hessian.nnz:
            entries = hessian.indptr, hessian.indices, hessian.data
            answers.append(
                highs.passHessian(program.n, hessian.nnz, highspy.HessianFormat.kTriangular, *entries)
            )
        require(highspy.HighsStatus.kError not in answers, "HiGHS refuses the data: an entry is too large")

    def solve(self) -> Outcome:
        self._highs.run()
        ending, found, info = self._highs.getModelStatus(), self._highs.getSolution(), self._highs.getInfo()
        status = _STATUSES.get(ending, Status.STALLED)
        counts = info.simplex_iteration_count, info.ipm_iteration_count, info.qp_iteration_count
        return Outcome(
            np.array(found.col_value) if found.value_valid else None,
            status,
            sum(max(0, count) for count in counts),
            multipliers=np.array(found.row_dual) if found.dual_valid else None,
            message="" if status is Status.CONVERGED else f"HiGHS: {self._highs.modelStatusToString(ending)}",
        )
