"""PBLP, the penalty method of Lv, Hu, Wang and Wan, as Anzi 2009 gives it in section 4.4.2."""

from dataclasses import dataclass

import numpy as np

from dcbench.model.arrays import Vector, largest
from dcbench.model.bilevel_kkt import BilevelKKT
from dcbench.model.errors import require
from dcbench.model.result import Outcome, Status
from dcbench.numerics.linear_program import WarmLP
from dcbench.solvers.base import Task
from dcbench.solvers.bilevel.penalty_dca import Penalised

FEASIBLE = 1e-9


@dataclass(frozen=True, kw_only=True)
class PBLP(Penalised):
    """Minimise c'z + k s'z over the primal z and the duals s in turn, and raise k until s'z is zero.

    An iteration is one primal LP. With `frozen`, s keeps its starting value, which is how Table 1.2 was
    computed. `tie_break` is taken off k in the LP, so that of two tied vertices the leader's better one wins.
    """

    tolerance: float = 1e-7
    frozen: bool = False
    tie_break: float = 0.0

    def __post_init__(self) -> None:
        super().__post_init__()
        require(
            0 <= self.tie_break < self.penalty, f"tie_break must be in [0, penalty), not {self.tie_break}"
        )

    def starts(self) -> tuple[str, ...]:
        return ("multipliers",)

    def run(self, task: Task) -> Outcome:
        program: BilevelKKT = task.program
        coupled = program.original.m > program.original.m_follower
        require(not coupled, "PBLP assumes that the leader has no rows of its own; try penalty_dca")
        primal, dual, duals = WarmLP(program.primal), WarmLP(program.dual), task.start[program.n_primal :]
        if not _is_dual_feasible(program, duals):
            if dual.solve(np.zeros(duals.size)).status is Status.INFEASIBLE:
                return Outcome(None, Status.INFEASIBLE, message="the follower has no best reply to any x")
            require(False, "the start s is outside the follower's dual polyhedron; try start=multipliers")
        z, penalty, unit = None, self.penalty, largest(program.dual.row_upper) or 1.0

        def ended(status: Status, iterations: int) -> Outcome:
            extras = {"final_penalty": penalty, "passed_test": status is Status.CONVERGED}
            return Outcome(z, status, iterations, extras=extras)

        for iteration in range(1, self.max_iterations + 1):
            if status := task.monitor.interruption():
                return ended(status, iteration - 1)
            cost = program.c[: program.n_primal].copy()
            cost[program.partners] += (penalty - self.tie_break) * duals
            found = primal.solve(cost, task.monitor.remaining)
            if found.status is Status.UNBOUNDED:
                penalty += self.step
                continue
            if found.status is not Status.CONVERGED:
                return ended(found.status, iteration)
            z, slacks = np.r_[found.x, duals], np.maximum(found.x[program.partners], 0.0)
            gap = float(slacks @ duals)
            task.monitor.record(z, objective=program.objective(z), complementarity=gap, penalty=penalty)
            better = None if self.frozen else dual.solve(slacks)
            if (
                better
                and better.status is Status.CONVERGED
                and slacks @ better.x < gap - self.tolerance * unit
            ):
                duals = better.x
            elif gap > self.tolerance * unit:
                penalty += self.step
            else:
                return ended(Status.CONVERGED, iteration)
        return ended(Status.ITERATION_LIMIT, self.max_iterations)


def _is_dual_feasible(program: BilevelKKT, duals: Vector) -> bool:
    gains = program.dual.row_upper
    violation = max(largest(program.dual.A @ duals - gains), -duals.min())
    return bool(violation <= FEASIBLE * max(1.0, largest(gains), largest(duals)))
