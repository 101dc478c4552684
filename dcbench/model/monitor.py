"""A solver's clock and notebook."""

import math
from collections.abc import Callable
from time import perf_counter
from typing import Self

import numpy as np

from dcbench.model.arrays import Vector
from dcbench.model.result import Status

MOST_ROWS = 2000


class Monitor:
    """Tells a solver when to stop, and keeps its trace.

    `request` returns the reason for which someone outside asks it to stop, if any.
    """

    def __init__(
        self,
        time_limit: float | None = None,
        *,
        memory_limit: float | None = None,
        keep_iterates: bool = False,
        request: Callable[[], Status | None] = lambda: None,
    ) -> None:
        self.time_limit = math.inf if time_limit is None else time_limit
        self.memory_limit = memory_limit
        self.keep_iterates = keep_iterates
        self._request = request
        self.restart()

    def restart(self) -> None:
        self._began = perf_counter()
        self._rows: list[dict[str, float]] = []
        self.iterates: list[Vector] = []
        self._count, self._stride = 0, 1

    @property
    def elapsed(self) -> float:
        return perf_counter() - self._began

    @property
    def remaining(self) -> float:
        return max(0.0, self.time_limit - self.elapsed)

    def interruption(self) -> Status | None:
        """The status to stop with now, or None to go on. Ask at every iteration."""
        return Status.TIME_LIMIT if self.elapsed >= self.time_limit else self._request()

    def inner(self) -> Self:
        """A monitor for a solver called by this one: the same deadline, and a trace of its own."""
        return type(self)(self.remaining, memory_limit=self.memory_limit, request=self._request)

    def record(self, x: Vector | None = None, **figures: float) -> None:
        """Note one iterate, the start included. A long trace is thinned evenly and keeps its last row."""
        if self._rows and self._rows[-1]["iteration"] % self._stride:
            self._rows.pop()
        if len(self._rows) >= MOST_ROWS:
            self._stride *= 2
            self._rows = self._rows[::2]
        self._rows.append({"iteration": self._count, "seconds": self.elapsed, **figures})
        self._count += 1
        if self.keep_iterates and x is not None and len(self.iterates) < MOST_ROWS:
            self.iterates.append(np.array(x))

    def columns(self) -> dict[str, Vector]:
        names = dict.fromkeys(name for row in self._rows for name in row)
        return {name: np.array([row.get(name, math.nan) for row in self._rows], float) for name in names}
