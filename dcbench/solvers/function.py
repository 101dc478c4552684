"""A user's plain function as a solver."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from dcbench.axes.decompositions.base import Decomposition
from dcbench.model.function import FunctionComponent
from dcbench.model.problem import Problem
from dcbench.model.result import UNCOUNTED, Outcome, Status
from dcbench.solvers.base import Solver, Task


@dataclass(frozen=True, kw_only=True)
class FunctionSolver(FunctionComponent, Solver):
    """`function(problem, start)` returns a point, an `Outcome` or SciPy's result, or yields its iterates."""

    given: ClassVar[tuple[str, ...]] = ("problem", "start")
    offered: ClassVar[tuple[str, ...]] = ("rng", "seed", "split", "monitor", "time_limit")

    def applies_to(self, kind: type[Problem]) -> bool:
        return True

    def decompositions(self) -> tuple[str, ...]:
        return ("shift", "given") if "split" in self.wanted else ()

    def starts(self) -> tuple[str, ...]:
        return ("given",)

    def objection(self, decomposition: Decomposition) -> str | None:
        return None if decomposition.fixed else "a function gets a split that stays fixed"

    def run(self, task: Task) -> Outcome:
        offers = {"rng": task.rng, "split": task.split, "monitor": task.monitor}
        seed = int(task.rng.integers(2**31))
        found = self.call(task.program, task.start, seed=seed, time_limit=task.monitor.remaining, **offers)
        if isinstance(found, Outcome):
            return found
        if isinstance(found, Iterator):
            return _follow(found, task)
        status = task.monitor.interruption() or Status.CONVERGED
        if not isinstance(found, Mapping):
            return Outcome(getattr(found, "x", found), status, _count(found))
        if not found.get("success", True):
            return Outcome(
                found.get("x"), Status.STALLED, found.get("nit", UNCOUNTED), message=str(found.get("message"))
            )
        return Outcome(found.get("x"), status, found.get("nit", UNCOUNTED))


def _count(found: Any) -> int:
    count = getattr(found, "iterations", None)
    return UNCOUNTED if count is None else count


def _follow(iterates: Iterator[Any], task: Task) -> Outcome:
    """Trace each iterate, and stop at a limit with the last one."""
    program, monitor, x, count = task.program, task.monitor, task.start.copy(), 0
    monitor.record(x, objective=program.objective(x))
    for count, yielded in enumerate(iterates, 1):
        if np.shape(yielded) != (program.n,):
            return Outcome(yielded, Status.STALLED, count)
        x = np.array(yielded, float)
        monitor.record(x, objective=program.objective(x))
        if status := monitor.interruption():
            return Outcome(x, status, count)
    return Outcome(x, Status.CONVERGED, count)
