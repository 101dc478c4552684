"""Computes one cell inside a worker."""

import pickle
import random
import traceback
from collections.abc import Callable
from statistics import median
from time import perf_counter
from typing import Any

import numpy as np

from dcbench.model.errors import InputError, UnknownName
from dcbench.model.monitor import Monitor
from dcbench.model.problem import Problem
from dcbench.model.result import Result, Status
from dcbench.run.cell import Cell
from dcbench.run.pipeline import run_method
from dcbench.run.record import Record, pack

FIGURES = ("verified", "objective", "bound", "infeasibility", "residual", "iterations", "message")
TIMES = ("seconds", "setup_seconds", "cpu_seconds")
NOT_REPEATED = (Status.TIME_LIMIT, Status.MEMORY_LIMIT, Status.SKIPPED)


class Computer:
    """Keeps the last instance, since neighbouring cells share it.

    `announce` hears each phase as it begins, with what is known of the cell by then.
    """

    def __init__(
        self, announce: Callable[[str, dict[str, Any]], None], request: Callable[[], Status | None]
    ) -> None:
        self._announce, self._request = announce, request
        self._built: tuple[str, Problem, float] | None = None

    def compute(self, payload: bytes) -> Record:
        refusal = Status.ERROR
        try:
            cell: Cell = pickle.loads(payload)  # from our own driver; this imports the cell's code
            if cell.instance.kind is Problem:
                refusal = Status.SKIPPED
            problem, build_seconds = self._problem(cell)
            refusal = Status.SKIPPED  # from here on, wrong input means that the method declines the instance
            known = {"n": problem.n, "m": problem.m, "sense": problem.sense, "build_seconds": build_seconds}
            results: list[Result] = []
            while len(results) < cell.repeats and not (results and results[-1].status in NOT_REPEATED):
                self._announce("setup", known)
                results.append(self._run(problem, cell))
            return _record(results, problem)
        except InputError as error:
            return Record.failure(Status.ERROR if isinstance(error, UnknownName) else refusal, str(error))
        except MemoryError:
            return Record.failure(Status.MEMORY_LIMIT, "an allocation failed", traceback.format_exc())
        except Exception as error:
            self._built = None
            cause = " ".join(f"{type(error).__name__}: {error}".split())[:500]
            return Record.failure(Status.ERROR, cause, traceback.format_exc())

    def _problem(self, cell: Cell) -> tuple[Problem, float]:
        if self._built is None or self._built[0] != cell.instance.digest:
            self._built = None
            _seed_globally(getattr(cell.instance.choice.component, "seed", 0))
            began = perf_counter()
            self._built = cell.instance.digest, cell.instance.choice.component.build(), perf_counter() - began
        return self._built[1:]

    def _run(self, problem: Problem, cell: Cell) -> Result:
        _seed_globally(cell.seed if cell.method.random else 0)
        monitor = Monitor(
            cell.limits.seconds,
            memory_limit=cell.limits.megabytes,
            keep_iterates=cell.keep_iterates,
            request=self._request,
        )
        return run_method(problem, cell.method, cell.seed, monitor, lambda phase: self._announce(phase, {}))


def _seed_globally(seed: int) -> None:
    """Users' code may draw from the global generators, and must still give the same cell every time."""
    random.seed(seed)
    np.random.seed(seed % 2**32)  # noqa: NPY002


def _plain(value: Any) -> Any:
    value = value.item() if isinstance(value, np.generic | np.ndarray) else value
    return value if isinstance(value, str | int | float | None) else str(value)


def _record(results: list[Result], problem: Problem) -> Record:
    first = results[0]
    extras = {str(name): _plain(value) for name, value in first.extras.items()}
    figures = extras | {name: getattr(first, name) for name in FIGURES} | {"status": str(first.status)}
    figures |= {name: median(getattr(result, name) for result in results) for name in TIMES}
    trace = {f"trace.{name}": values for name, values in first.trace.items()}
    timings = np.array([result.seconds for result in results])
    names = {"variable_names": np.array(problem.variable_names)} if problem.variable_names else {}
    return Record(figures, pack({**first.arrays, **trace, **names, "x": first.x, "timings": timings}))
