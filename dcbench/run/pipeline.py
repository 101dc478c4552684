"""One run, from a problem to its verified result."""

import math
from collections.abc import Callable
from dataclasses import replace
from time import perf_counter, process_time
from types import MappingProxyType

import numpy as np

from dcbench.axes.decompositions.base import Split
from dcbench.axes.formulations.base import Formulated
from dcbench.model.arrays import Vector, frozen
from dcbench.model.monitor import Monitor
from dcbench.model.problem import Problem
from dcbench.model.result import UNCOUNTED, Finding, Outcome, Result, Status, Trace
from dcbench.run.guard import changed_parts, is_foreign, private_copy
from dcbench.run.method import Method
from dcbench.solvers.base import Task
from dcbench.verify.judge import flaw_in, verify

SIGNED_COLUMNS = ("objective", "bound")


def run_method(
    problem: Problem,
    method: Method,
    seed: int,
    monitor: Monitor,
    enter: Callable[[str], None] = lambda phase: None,
) -> Result:
    """Formulate, decompose, start, solve and verify. `enter` hears when solving and verifying begin."""
    began = perf_counter()
    formulated = method.formulation.component.apply(problem)
    if missing := method.missing_extra():
        return _result(problem, method, formulated, Outcome(None, Status.SKIPPED, message=missing), monitor)
    guarded = any(is_foreign(choice.component) for choice in method.choices.values())
    lent = replace(formulated, program=private_copy(formulated.program)) if guarded else formulated
    task = _task(lent, method, seed, monitor)
    solve = method.solver.component.prepare(task)
    setup_seconds = perf_counter() - began
    enter("solve")
    monitor.restart()
    cpu_began = process_time()
    outcome = solve()
    times = monitor.elapsed, setup_seconds, process_time() - cpu_began
    enter("verify")
    if guarded and (changed := changed_parts(formulated.program, task.program)):
        outcome = Outcome(
            None, Status.ERROR, message=f"the method changed the problem's {', '.join(changed)}"
        )
    return _result(problem, method, formulated, outcome, monitor, task.split, times)


def _task(formulated: Formulated, method: Method, seed: int, monitor: Monitor) -> Task:
    program = formulated.program
    # Separate streams, so that every solver gets the same random start from the same seed.
    for_start, for_solver = np.random.default_rng(seed).spawn(2)
    start = method.start.component.point(formulated, for_start) if method.start else np.zeros(program.n)
    decomposition = method.decomposition.component if method.decomposition else None
    split = decomposition.split(program) if decomposition else Split()
    return Task(program, np.array(start, float), split, for_solver, monitor, decomposition)


def _result(
    problem: Problem,
    method: Method,
    formulated: Formulated,
    outcome: Outcome,
    monitor: Monitor,
    split: Split | None = None,
    times: tuple[float, float, float] = (0.0, 0.0, 0.0),
) -> Result:
    extras = {**(split.figures if split else {}), **outcome.extras}
    extras |= {name: formulated.sign * float(v) for name, v in extras.items() if name.endswith("_objective")}
    arrays = dict(outcome.arrays) | {name: extras.pop(name) for name in list(extras) if np.ndim(extras[name])}
    if flaw := flaw_in(outcome.x, formulated.program.n):
        x, found = np.full(problem.n, math.nan), Finding(False, math.nan, math.nan, math.nan, flaw)
    else:
        point: Vector = np.asarray(outcome.x, float)
        x = formulated.recover(point)
        multipliers = outcome.multipliers
        if multipliers is not None and not formulated.same_rows:
            multipliers = (
                formulated.recover_multipliers(multipliers) if formulated.recover_multipliers else None
            )
        found = verify(problem, x, multipliers)
        if not formulated.same_rows:
            extras["formulated_objective"] = formulated.sign * formulated.program.objective(point)
        if monitor.keep_iterates:
            arrays |= problem.portrait(x)
    columns = monitor.columns()
    columns |= {name: formulated.sign * columns[name] for name in SIGNED_COLUMNS if name in columns}
    if monitor.iterates:
        arrays["iterates"] = np.array([formulated.recover(iterate) for iterate in monitor.iterates])
    return Result(
        status=Status(outcome.status),
        verified=found.verified,
        objective=found.objective,
        bound=found.bound if outcome.bound is None else formulated.sign * float(outcome.bound),
        infeasibility=found.infeasibility,
        residual=found.residual,
        iterations=None if outcome.iterations == UNCOUNTED else int(outcome.iterations),
        seconds=times[0],
        setup_seconds=times[1],
        cpu_seconds=times[2],
        message="; ".join(filter(None, [outcome.message, found.message])),
        x=frozen(x),
        trace=Trace(columns),
        extras=MappingProxyType(extras | dict(found.extras)),
        arrays=MappingProxyType({name: frozen(values) for name, values in arrays.items()}),
        **method.labels,
    )
