"""The default for an LCP: cheap methods first, sturdier ones if they fail."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from dcbench.axes.decompositions.adaptive import Unshifted
from dcbench.axes.decompositions.complementarity import ComplementaritySplit
from dcbench.axes.formulations.lcp import Gap
from dcbench.model.component import part
from dcbench.model.errors import require
from dcbench.model.lcp import LCP, ComplementarityProgram
from dcbench.model.problem import Problem
from dcbench.model.result import Outcome, Status
from dcbench.solvers.base import Solver, Task


@dataclass(frozen=True, kw_only=True)
class Cascade(Solver):
    """Pivoting; then DCA on (QP3) from zero; then IPDCA on (QP2) and DCA from its point, with restarts.

    It stops at the first complementary point. IPDCA settles every solvable monotone problem; for
    other matrices the restarts are a heuristic.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (LCP,)
    tolerance: float = 1e-7
    restarts: int = 10
    #: Block pivoting ends within a few exchanges or needs very many.
    pivoting: Solver = part("solver", {"name": "pivoting", "max_iterations": 12})
    concave: Solver = part("solver", "dca")
    interior: Solver = part("solver", {"name": "ipdca", "max_iterations": 200})

    def __post_init__(self) -> None:
        require(self.tolerance > 0, f"tolerance must be positive, not {self.tolerance}")

    @property
    def random(self) -> bool:
        return True

    def run(self, task: Task) -> Outcome:
        lcp: LCP = task.program
        best, least, iterations = np.zeros(lcp.n), np.inf, 0
        for stage, outcome in self._attempts(task):
            assert outcome.x is not None
            iterations += outcome.iterations
            residual = lcp.residual(outcome.x)
            task.monitor.record(outcome.x, objective=lcp.objective(outcome.x), residual=residual)
            if residual <= self.tolerance:
                return Outcome(outcome.x, Status.CONVERGED, iterations, extras={"stage": stage})
            if stage == "dca" and outcome.status is Status.INFEASIBLE:
                return Outcome(best, Status.INFEASIBLE, iterations, message="no x >= 0 has Mx + q >= 0")
            if residual < least:
                best, least = outcome.x, residual
            if status := task.monitor.interruption():
                return Outcome(best, status, iterations)
        return Outcome(best, Status.STALLED, iterations, message="no stage found a complementary point")

    def _attempts(self, task: Task) -> Iterator[tuple[str, Outcome]]:
        def attempt(solver: Solver, **changes: object) -> Outcome:
            return solver.run(replace(task, monitor=task.monitor.inner(), **changes))  # type: ignore[arg-type]

        lcp: LCP = task.program
        yield "pivoting", attempt(self.pivoting)
        concave = ComplementarityProgram(lcp)
        split = ComplementaritySplit(concave)
        yield "dca", attempt(self.concave, program=concave, split=split, start=np.zeros(lcp.n))
        gap, start = Gap().apply(lcp).program, np.ones(lcp.n)
        for _ in range(self.restarts + 1):
            rough = attempt(self.interior, program=gap, split=Unshifted(), start=start)
            yield "ipdca", rough
            assert rough.x is not None
            yield "dca", attempt(self.concave, program=concave, split=split, start=np.nan_to_num(rough.x))
            start = task.rng.lognormal(0.0, 2.0, lcp.n)
