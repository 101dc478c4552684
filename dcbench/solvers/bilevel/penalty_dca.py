"""Penalty DCA for linear bilevel programs, on the one DCA loop."""

from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from dcbench.model.bilevel_kkt import BilevelKKT
from dcbench.model.errors import require
from dcbench.model.problem import Problem
from dcbench.model.result import Outcome, Status
from dcbench.solvers.base import Iterative, Solver, Task
from dcbench.solvers.bilevel.penalty_split import PenaltySplit, RestoringSplit
from dcbench.solvers.dc.dca import DCA


@dataclass(frozen=True, kw_only=True)
class Penalised(Iterative):
    """The options that both methods of Anzi 2009 share: the first penalty k, and its `step` lambda."""

    accepts: ClassVar[tuple[type[Problem], ...]] = (BilevelKKT,)
    tolerance: float = 1e-3
    max_iterations: int = 200
    penalty: float = 1.0
    step: float = 1.0

    def __post_init__(self) -> None:
        super().__post_init__()
        for name in ("penalty", "step"):
            value = getattr(self, name)
            require(0 < value < np.inf, f"{name} must be positive and finite, not {value}")


@dataclass(frozen=True, kw_only=True)
class PenaltyDCA(Penalised):
    """The algorithm of section 4.3.1. It ends at a bilevel-feasible point, which need not be optimal.

    First, up to `restoring_iterations` of DCA on Psi alone move the start towards complementarity
    (section 4.3.2); they are not counted as iterations. `gamma` shares a tie's weight.
    """

    gamma: float = 0.5
    restoring_iterations: int = 50

    def __post_init__(self) -> None:
        super().__post_init__()
        require(0 <= self.gamma <= 1, f"gamma must be in [0, 1], not {self.gamma}")
        require(self.restoring_iterations >= 0, "restoring_iterations must not be negative")

    def starts(self) -> tuple[str, ...]:
        return ("zero",)

    def run(self, task: Task) -> Outcome:
        program, loop = task.program, DCA(tolerance=self.tolerance, max_iterations=self.max_iterations)
        restoring = replace(task, split=RestoringSplit(program, self.gamma), monitor=task.monitor.inner())
        restored = replace(loop, max_iterations=self.restoring_iterations).run(restoring)
        if restored.status is Status.INFEASIBLE:
            return Outcome(None, Status.INFEASIBLE, message="the follower has no best reply to any x")
        assert restored.x is not None
        split = PenaltySplit(program, self.penalty, self.step, self.gamma)
        outcome = loop.run(replace(task, start=restored.x, split=split))
        extras = {
            "final_penalty": split.penalty,
            "restoring_iterations": restored.iterations,
            "passed_test": outcome.status is Status.CONVERGED,
            "found_reply": split.best is not None,
        }
        if outcome.status is Status.INFEASIBLE:
            return Outcome(None, Status.INFEASIBLE, message="no point meets the rows of both levels")
        if outcome.status is not Status.CONVERGED and split.best is not None:
            outcome = replace(outcome, x=split.best)
        return replace(outcome, extras=extras)


@dataclass(frozen=True, kw_only=True)
class PenaltySweep(Solver):
    """Penalty DCA with k = lambda at each of `penalties`; the best point wins. The thesis picks k by hand."""

    accepts: ClassVar[tuple[type[Problem], ...]] = (BilevelKKT,)
    penalties: tuple[float, ...] = (0.01, 0.1, 0.5, 1.0, 10.0)

    def __post_init__(self) -> None:
        require(self.penalties, "penalties is empty")
        require(all(0 < k < np.inf for k in self.penalties), "penalties must be positive and finite")

    def starts(self) -> tuple[str, ...]:
        return ("zero",)

    def run(self, task: Task) -> Outcome:
        tried: list[tuple[bool, float, float, Outcome]] = []
        for k in self.penalties:
            outcome = PenaltyDCA(penalty=k, step=k).run(replace(task, monitor=task.monitor.inner()))
            if outcome.x is None:
                return outcome
            tried.append((not outcome.extras["found_reply"], task.program.objective(outcome.x), k, outcome))
            task.monitor.record(outcome.x, objective=tried[-1][1], penalty=k)
            if interrupted := task.monitor.interruption():
                break
        failed, _, k, best = min(tried, key=lambda attempt: attempt[:3])
        status = interrupted or (best.status if failed else Status.CONVERGED)
        iterations = sum(attempt[-1].iterations for attempt in tried)
        return replace(best, status=status, iterations=iterations, extras={"best_penalty": k})
