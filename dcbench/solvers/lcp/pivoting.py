"""Block principal pivoting."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from dcbench.model.lcp import LCP
from dcbench.model.problem import Problem
from dcbench.model.result import Outcome, Status
from dcbench.numerics.matrices import submatrix
from dcbench.numerics.square import solve_square
from dcbench.solvers.base import Iterative, Task

PATIENCE = 10


@dataclass(frozen=True, kw_only=True)
class BlockPivoting(Iterative):
    """Guess which x_i are positive, solve for them, and exchange every index of the wrong sign.

    This is the method of Júdice and Pires. When the count of wrong signs stops falling it exchanges
    one index at a time by Murty's rule, which ends for every P-matrix.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (LCP,)
    tolerance: float = 1e-10

    def run(self, task: Task) -> Outcome:
        lcp: LCP = task.program
        x, basic = np.zeros(lcp.n), np.zeros(lcp.n, bool)
        fewest, patience, iteration = lcp.n + 1, PATIENCE, 0
        while True:
            slack = lcp.slack(x)
            wrong = np.flatnonzero(np.where(basic, x, slack / lcp.slack_scale) < -self.tolerance)
            task.monitor.record(x, objective=float(x @ slack), wrong_signs=wrong.size)
            if not wrong.size:
                return Outcome(np.maximum(x, 0.0), Status.CONVERGED, iteration)
            if status := task.monitor.interruption():
                return Outcome(x, status, iteration)
            if iteration == self.max_iterations:
                return Outcome(x, Status.ITERATION_LIMIT, iteration)
            fewest, patience = (wrong.size, PATIENCE) if wrong.size < fewest else (fewest, patience - 1)
            basic[wrong if patience >= 0 else wrong[-1]] ^= True
            chosen = np.flatnonzero(basic)
            values = solve_square(submatrix(lcp.M, chosen, chosen), -lcp.q[chosen]) if chosen.size else chosen
            if values is None:
                return Outcome(x, Status.STALLED, iteration, message="a principal submatrix is singular")
            x, iteration = np.zeros(lcp.n), iteration + 1
            x[chosen] = values
