"""The best of many local solves."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from dcbench.axes.decompositions.base import Decomposition
from dcbench.model.arrays import Vector, largest
from dcbench.model.component import part
from dcbench.model.errors import require
from dcbench.model.problem import Constrained, Problem
from dcbench.model.result import Outcome, Status
from dcbench.solvers.base import Solver, Task
from dcbench.solvers.branching.incumbent import SAME_POINT
from dcbench.solvers.dc.dca import DCA

FEASIBLE = 1e-6
#: Runs rank by these first, and by their objective second.
SOLVED, UNFINISHED, FAILED = 0, 1, 2
_FINAL = (Status.UNBOUNDED, Status.TIME_LIMIT, Status.MEMORY_LIMIT)


def _rank(program: Problem, found: Outcome) -> tuple[int, float]:
    if found.x is None or not np.isfinite(found.x).all() or np.isnan(value := program.objective(found.x)):
        return FAILED, np.inf
    violation = 0.0
    if isinstance(program, Constrained) and program.m:
        rows = program.constraints(found.x)
        nearest = rows.clip(program.row_lower, program.row_upper)
        violation = largest((rows - nearest) / np.maximum(1.0, np.abs(nearest)))
    if not violation <= FEASIBLE:
        return FAILED, violation
    return SOLVED if found.status is Status.CONVERGED else UNFINISHED, value


@dataclass(frozen=True, kw_only=True)
class Multistart(Solver):
    """Runs `local` from the start, then from random points, and keeps the best. It reports no bound.

    Every other start is uniform over the box. The rest are the best point with a share `redraw` of its
    entries drawn again. A side without a bound lies `radius` times max(1, |start|) from the start.
    An iteration is one local solve.
    """

    local: Solver = part("solver", "adca")
    runs: int = 500
    redraw: float = 0.5
    radius: float = 2.0

    def __post_init__(self) -> None:
        require(self.runs >= 1, f"runs must be at least 1, not {self.runs}")
        require(0 < self.redraw <= 1, f"redraw must be in (0, 1], not {self.redraw}")
        require(0 < self.radius < np.inf, f"radius must be positive and finite, not {self.radius}")

    @property
    def random(self) -> bool:
        return True

    def applies_to(self, kind: type[Problem]) -> bool:
        return self.local.applies_to(kind)

    def decompositions(self) -> tuple[str, ...]:
        # Over a box, DCA's step on this one is a closed form, and so many more runs fit in the time.
        cheapest = ("projection",) if isinstance(self.local, DCA) else ()
        return cheapest + self.local.decompositions()

    def starts(self) -> tuple[str, ...]:
        return ("given",)

    def objection(self, decomposition: Decomposition) -> str | None:
        return self.local.objection(decomposition)

    def prepare(self, task: Task) -> Callable[[], Outcome]:
        self.local.prepare(task)  # whatever it compiles is then ready
        return super().prepare(task)

    def run(self, task: Task) -> Outcome:
        program, monitor, rng = task.program, task.monitor, task.rng
        lower, upper = self._box(program, task.start)
        best, best_rank, start = Outcome(None, Status.STALLED), (FAILED + 1, np.inf), task.start
        extras = {"local_iterations": 0.0}
        for run in range(1, self.runs + 1):
            found = self.local.run(replace(task, start=start, monitor=monitor.inner()))
            extras["local_iterations"] += found.iterations
            rank = _rank(program, found)
            slack = SAME_POINT * max(1.0, abs(rank[1])) if rank[0] != FAILED else 0.0
            if (rank[0], rank[1] + slack) < best_rank:
                extras |= {"found_seconds": monitor.elapsed, "found_run": run, "hits": 0}
            extras["hits"] += (rank[0], rank[1] - slack) <= best_rank
            if rank < best_rank or found.status is Status.UNBOUNDED:
                best, best_rank = found, rank
            monitor.record(best.x, objective=np.nan if best_rank[0] == FAILED else best_rank[1])
            stop = found.status if found.status in _FINAL else None
            if stop := stop or (monitor.interruption() if run < self.runs else None):
                break
            start = rng.uniform(lower, upper)
            if run % 2 == 0 and best.x is not None and best_rank[0] != FAILED:
                start = np.where(rng.random(program.n) < self.redraw, start, best.x)
        return replace(best, status=stop or best.status, iterations=run, bound=None, extras=extras)

    def _box(self, program: Problem, start: Vector) -> tuple[Vector, Vector]:
        lower, upper = program.box()
        middle = start.clip(lower, upper)
        reach = self.radius * np.maximum(1.0, np.abs(middle))
        lower = np.where(np.isfinite(lower), lower, middle - reach)
        return lower, np.where(np.isfinite(upper), upper, middle + reach)
