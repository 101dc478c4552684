"""The best feasible point that a search has met."""

import math
from collections.abc import Callable

import numpy as np

from dcbench.model.arrays import Vector
from dcbench.model.monitor import Monitor

#: A smaller relative gain polishes the same point, and does not count as finding a new one.
SAME_POINT = 1e-7
ROUNDING = 1e-10


class Incumbent:
    """Keeps the best of the points offered. Whoever offers one answers for its feasibility."""

    def __init__(self, objective: Callable[[Vector], float], monitor: Monitor) -> None:
        self._objective, self._monitor = objective, monitor
        self.x: Vector | None = None
        self.multipliers: Vector | None = None
        self.value = math.inf
        #: How many distinct better points were found, and when the last of them was.
        self.improvements = 0
        self.found_seconds = math.nan

    def offer(self, x: Vector, multipliers: Vector | None = None) -> bool:
        """Keep `x` if it is the best so far. True if it is better by more than rounding."""
        value = self._objective(x)
        if not value < self.value:
            return False
        is_new = self.value - value > SAME_POINT * max(1.0, abs(value))
        self.x, self.value, self.multipliers = np.array(x, float), value, multipliers
        if is_new:
            self.improvements += 1
            self.found_seconds = self._monitor.elapsed
        return is_new

    def settle(self, x: Vector, multipliers: Vector | None) -> None:
        """Take a critical point even if rounding puts it a hair above the best."""
        value = self._objective(x)
        if not self.offer(x, multipliers) and value - self.value <= ROUNDING * max(1.0, abs(value)):
            self.x, self.value, self.multipliers = np.array(x, float), value, multipliers
