"""`dcbench.problem` and `dcbench.solve`."""

from collections.abc import Mapping
from numbers import Integral
from typing import Any

from dcbench import catalog
from dcbench.model.arrays import as_vector
from dcbench.model.errors import require
from dcbench.model.monitor import Monitor
from dcbench.model.problem import Problem
from dcbench.model.result import Result
from dcbench.run.method import assemble
from dcbench.run.pipeline import run_method
from dcbench.run.settings import limit


def problem(family: Any, **options: Any) -> Problem:
    """An instance of a family in `conf/problem/`, such as `problem("lcp", name="LCP7", n=1000)`."""
    return catalog.choose("problem", {"family": family, **options}).component.build()


def solve(
    problem: Problem,
    solver: Any = None,
    *,
    formulation: Any = None,
    decomposition: Any = None,
    start: Any = None,
    seed: int = 0,
    time_limit: float | None = None,
    memory_limit: float | None = None,
    keep_iterates: bool = False,
    **options: Any,
) -> Result:
    """Solve a problem in this process and verify the point.

    Each axis takes a name, a function of your own, a mapping such as `{"name": "shift", "margin": 0.1}`,
    or None for a default that suits the rest; `start` also takes a point. Other keywords are options of
    the solver. Only the solver looks at the limits here: `time_limit` (seconds) between iterations, and
    `memory_limit` (MB) where it keeps a tree. `keep_iterates` puts the path in `result.arrays["iterates"]`.
    """
    require(isinstance(problem, Problem), f"solve needs a dcbench problem, not a {type(problem).__name__}")
    require(isinstance(seed, Integral) and seed >= 0, f"seed must be a whole number from 0, not {seed!r}")
    seconds, megabytes = limit("time_limit", time_limit), limit("memory_limit", memory_limit)
    if not isinstance(start, str | Mapping | None) and not callable(start):
        start = {"name": "given", "label": "given", "x": as_vector("start", start, problem.n)}
    entries = {"formulation": formulation, "decomposition": decomposition, "start": start}
    axes = {axis: catalog.choose(axis, entry) for axis, entry in entries.items() if entry is not None}
    if solver is None:
        solver = assemble(type(problem), **axes).solver.name
    entry = dict(solver) if isinstance(solver, Mapping) else {"name": solver}
    method = assemble(type(problem), catalog.choose("solver", entry | options), **axes)
    return run_method(
        problem, method, seed, Monitor(seconds, memory_limit=megabytes, keep_iterates=keep_iterates)
    )
