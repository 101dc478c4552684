"""SCIP, for the global optimum of quadratic programs, cuts, 0-1 and bilevel programs."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Vector
from dcbench.model.bilevel_kkt import BilevelKKT
from dcbench.model.binary import TwoValued
from dcbench.model.errors import require
from dcbench.model.monitor import Monitor
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.result import Outcome, Status
from dcbench.solvers.base import Solver, Task
from dcbench.solvers.branching.loop import relative_gap

_STATUSES = {
    "optimal": Status.CONVERGED,
    "gaplimit": Status.CONVERGED,
    "infeasible": Status.INFEASIBLE,
    "unbounded": Status.UNBOUNDED,
    "timelimit": Status.TIME_LIMIT,
    "memlimit": Status.MEMORY_LIMIT,
    "totalnodelimit": Status.ITERATION_LIMIT,
}
#: SCIP's own feasibility tolerance: a point within it of the best counts as the best.
SAME_VALUE = 1e-6
NO_LIMIT = 1e20


def _in_bits(problem: TwoValued) -> QuadraticProgram:
    """The program in b, where x = low + (high - low) b. SCIP is at its best on binary variables."""
    program, (low, high) = problem.relaxation, problem.levels
    corner, step = np.full(program.n, low), high - low
    sides = program.row_lower - program.A @ corner, program.row_upper - program.A @ corner
    quadratic = step**2 * program.Q, step * program.gradient(corner)
    return QuadraticProgram(*quadratic, step * program.A, *sides, 0, 1, constant=program.objective(corner))


def _model(program: QuadraticProgram, variable_type: str) -> tuple[Any, list[Any]]:
    """SCIP's objective is linear, so the quadratic part goes into a constraint on one more variable."""
    from pyscipopt import ExprCons, Model, quicksum

    def side(value: float) -> float | None:
        return float(value) if math.isfinite(value) else None

    model = Model()
    model.hideOutput()
    x = [
        model.addVar(vtype=variable_type, lb=side(low), ub=side(high), obj=cost)
        for low, high, cost in zip(program.lower, program.upper, program.c.tolist(), strict=True)
    ]
    rows = sp.lil_array(program.A)
    for columns, entries, *sides in zip(
        rows.rows, rows.data, map(side, program.row_lower), map(side, program.row_upper), strict=True
    ):
        if sides != [None, None]:
            row = quicksum(entry * x[j] for j, entry in zip(columns, entries, strict=True))
            model.addCons(ExprCons(row, *sides))
    upper = sp.triu(program.Q, format="coo")
    upper.eliminate_zeros()
    if upper.nnz:
        weights = np.where(upper.row == upper.col, upper.data / 2, upper.data).tolist()
        products = quicksum(w * x[i] * x[j] for w, i, j in zip(weights, upper.row, upper.col, strict=True))
        model.addCons(products <= model.addVar(lb=None, obj=1.0))
    model.addObjoffset(program.constant)
    return model, x


def _translate(problem: Any) -> tuple[QuadraticProgram, Any, list[Any]]:
    """The continuous program in SCIP's variables, the model, and those variables."""
    if isinstance(problem, TwoValued):
        program = _in_bits(problem)
        return program, *_model(program, "B")
    if not isinstance(problem, BilevelKKT):
        return problem, *_model(problem, "C")
    rows = problem.A, problem.row_lower, problem.row_upper
    program = QuadraticProgram(None, problem.c, *rows, lower=0.0, constant=float(problem.constant))
    model, variables = _model(program, "C")
    for dual, primal in enumerate(problem.partners, problem.n_primal):
        model.addConsSOS1([variables[primal], variables[dual]])  # one of each complementary pair is zero
    return program, model, variables


class _Watch:
    """Follows SCIP's events: keeps the trace, and passes on a request to stop."""

    def __init__(self, program: QuadraticProgram, variables: list[Any], monitor: Monitor) -> None:
        self._program, self._variables, self._monitor = program, variables, monitor
        self.found: list[tuple[float, float]] = []
        self.interruption: Status | None = None

    def point(self, model: Any) -> Vector | None:
        if not model.getNSols():
            return None
        best = model.getBestSol()
        return np.array([model.getSolVal(best, x) for x in self._variables]).clip(*self._program.box())

    def on_point(self, model: Any, event: Any = None) -> None:
        if (x := self.point(model)) is not None:
            self.found.append((self._program.objective(x), self._monitor.elapsed))
        self.on_progress(model)

    def on_progress(self, model: Any, event: Any = None) -> None:
        bound = model.getDualbound()
        self._monitor.record(
            objective=self.found[-1][0] if self.found else math.nan,
            bound=bound if abs(bound) < NO_LIMIT else math.nan,
            nodes=model.getNTotalNodes(),
        )
        if event is not None and (status := self._monitor.interruption()):
            self.interruption = status
            model.interruptSolve()

    def first_seconds(self, value: float) -> float:
        level = value + SAME_VALUE * max(1.0, abs(value))
        return min((seconds for found, seconds in self.found if found <= level), default=math.nan)


@dataclass(frozen=True, kw_only=True)
class SCIP(Solver):
    """SCIP with its own defaults. An iteration is a node, and `found_seconds` is when the best point came.

    `target` stops it at the first point whose minimised objective is that low, to time the finding alone.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (QuadraticProgram, TwoValued, BilevelKKT)
    requires: ClassVar[dict[str, str]] = {"pyscipopt": "peers"}
    gap: float = 0.0
    max_iterations: int | None = None
    target: float | None = None

    def __post_init__(self) -> None:
        require(self.gap >= 0, f"gap must not be negative, not {self.gap}")
        wrong = f"max_iterations must not be negative, not {self.max_iterations}"
        require(self.max_iterations is None or self.max_iterations >= 0, wrong)

    def prepare(self, task: Task) -> Callable[[], Outcome]:
        is_discrete, monitor = isinstance(task.program, TwoValued), task.monitor
        program, model, variables = _translate(task.program)
        limits = {
            "limits/gap": self.gap,
            "limits/time": min(monitor.time_limit, NO_LIMIT),
            "limits/memory": monitor.memory_limit,
            "limits/totalnodes": self.max_iterations,
            "limits/primal": self.target,
        }
        model.setParams({name: value for name, value in limits.items() if value is not None})
        watch = _Watch(program, variables, monitor)

        def solve() -> Outcome:
            model.optimize()
            watch.on_point(model)
            ending, x, bound = model.getStatus(), watch.point(model), model.getDualbound()
            status = _STATUSES.get(ending, watch.interruption or Status.STALLED)
            if is_discrete and x is not None:
                x = np.array(task.program.levels)[x.round().astype(int)]
            value, is_bounded = math.inf if x is None else task.program.objective(x), abs(bound) < NO_LIMIT
            extras = {
                "bound_gap": relative_gap(value, bound) if is_bounded else math.nan,
                "nodes": model.getNTotalNodes(),
                "found_seconds": watch.first_seconds(watch.found[-1][0]) if watch.found else math.nan,
            }
            message = "" if status is Status.CONVERGED else f"SCIP: {ending}"
            proved = min(bound, value) if is_bounded else None
            return Outcome(x, status, model.getNTotalNodes(), proved, message=message, extras=extras)

        _listen(model, watch)
        return solve

    def run(self, task: Task) -> Outcome:
        return self.prepare(task)()


def _listen(model: Any, watch: _Watch) -> None:
    from pyscipopt import SCIP_EVENTTYPE

    model.attachEventHandlerCallback(watch.on_point, [SCIP_EVENTTYPE.BESTSOLFOUND], "points")
    model.attachEventHandlerCallback(watch.on_progress, [SCIP_EVENTTYPE.NODESOLVED], "progress")
