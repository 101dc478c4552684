"""Monotone optimisation problems."""

import math
from collections.abc import Callable
from copy import copy
from typing import Any, ClassVar, Self, TypeAlias

import numpy as np

from dcbench.model.arrays import Vector, as_bounds, as_vector
from dcbench.model.errors import InputError, require
from dcbench.model.problem import Problem

Function: TypeAlias = Callable[[Vector], Any]
PROBES = 16
ROUNDING = 1e-9


class MonotoneProgram(Problem):
    """Maximise f(x) - minus(x) over g(x) <= 0, h(x) >= 0 and lower <= x <= upper: Akoa 2005, section 6.2.

    All four functions must be increasing on the box, and need not be smooth. g and h may return several
    rows. Bounds hold only if that is so; it is probed here at a few points, which cannot prove it.
    """

    kind: ClassVar[str] = "monotone"

    def __init__(
        self,
        f: Function,
        upper: Any,
        g: Function | None = None,
        h: Function | None = None,
        *,
        minus: Function | None = None,
        lower: Any = 0.0,
        name: str = "",
    ) -> None:
        self.n = as_vector("upper", upper).size
        require(self.n > 0, "upper is empty: a problem needs at least one variable")
        self.lower, self.upper = as_bounds(("lower", "upper"), lower, np.ravel(upper), self.n)
        require(np.isfinite(self.lower).all(), "the region is unbounded: lower must be finite")
        given = {"f": f, "minus": minus, "g": g, "h": h}
        sizes = {key: self._probe(key, one) for key, one in given.items() if one is not None or key == "f"}
        for key in ("f", "minus"):
            require(sizes.get(key, 1) == 1, f"{key} must return one number, not {sizes.get(key)}")
        self.m = sizes.get("g", 0) + sizes.get("h", 0)
        self._f, self._minus, self._g, self._h = f, minus, g, h
        self.is_difference, self.sense, self.name = minus is not None, "max", name

    def gain(self, x: Vector) -> float:
        return float(np.sum(self._f(x)))

    def loss(self, x: Vector) -> float:
        return 0.0 if self._minus is None else float(np.sum(self._minus(x)))

    def excess(self, x: Vector) -> float:
        """The greatest row of g. It is at most 0 on the normal set G."""
        return -math.inf if self._g is None else float(np.max(self._g(x)))

    def shortfall(self, x: Vector) -> float:
        """The greatest row of -h. It is at most 0 on the reverse normal set H."""
        return -math.inf if self._h is None else -float(np.min(self._h(x)))

    def objective(self, x: Vector) -> float:
        value = self.gain(x) - self.loss(x)
        return value if self.sense == "max" else -value

    def box(self) -> tuple[Vector, Vector]:
        return self.lower, self.upper

    def minimised(self) -> Self:
        negated = copy(self)
        negated.sense = "min"
        return negated

    def _probe(self, name: str, function: Any) -> int:
        """Try pairs of ordered points: the box's corners, then steps along one axis. Returns the rows."""
        require(callable(function), f"{name} must be a function of x, not a {type(function).__name__}")
        rng, pairs = np.random.default_rng(0), [(self.lower.copy(), self.upper.copy())]
        for probe in range(max(PROBES, self.n)):
            low = rng.uniform(self.lower, self.upper)
            pairs.append(
                (low, np.where(np.arange(self.n) == probe % self.n, rng.uniform(low, self.upper), low))
            )
        for low, high in pairs:
            try:
                found = function(low), function(high)
            except Exception as error:
                raise InputError(f"{name} fails on the box: {type(error).__name__}: {error}") from error
            before, after = (as_vector(f"{name}(x)", values) for values in found)
            require(before.size == after.size > 0, f"{name} must return the same number of rows everywhere")
            if (before - after > ROUNDING * (1 + np.abs(before))).any():
                ends = (np.array2string(x, precision=3, threshold=6, max_line_width=999) for x in (low, high))
                raise InputError(f"{name} is not increasing: it falls from x = {' to '.join(ends)}")
        return before.size
