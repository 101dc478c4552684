"""The line search of the code N4MCL0 (chapter IV, section I.2.2), which looks at one function at a time."""

from collections.abc import Callable
from functools import partial

import numpy as np

from dcbench.model.arrays import Vector

#: A root is good enough within this share of the objective's gain.
PRECISION = 1e-3
INTERPOLATIONS, UNCONSTRAINED_INTERPOLATIONS, SECANTS, BISECTIONS = 10, 50, 20, 20
#: A function that peaks beyond this share of the step is left alone. The thesis says only "near".
NEAR = 0.9


class Crossings:
    """Along a segment, function 0 is the objective's gain and the others are constraints that hold at 0.

    The search bets that the least of them peaks where the gain does, or where a constraint crosses it.
    `at_zero` and `slopes` are their values and derivatives at 0; a slope that is not known is NaN.
    """

    def __init__(self, functions: Callable[[float], Vector], at_zero: Vector, slopes: Vector) -> None:
        self._functions, self._slopes = functions, slopes
        self._values, self._asked = {0.0: at_zero}, dict[float, set[int]]()
        self._order = (1 + np.argsort(at_zero[1:], kind="stable")).tolist()
        peak = self._peak()
        #: Where the set ends, or 1.
        self.end = self._end(peak)
        #: Where the least function is highest, and its value.
        self.length = self._crossing(min(peak, self.end))
        self.height = min(self._value(k, self.length) for k in range(at_zero.size))

    @property
    def full_evaluations(self) -> int:
        """The points at which every function was needed, which is what Table 1 counts."""
        return sum(len(asked) == self._slopes.size for length, asked in self._asked.items() if length)

    def _value(self, k: int, length: float) -> float:
        if length not in self._values:
            self._values[length] = self._functions(length)
        self._asked.setdefault(length, set()).add(k)
        return float(self._values[length][k])

    def _peak(self) -> float:
        """Step b: the greatest gain, by quadratic interpolations."""
        gains = {0.0: 0.0, 1.0: self._value(0, 1.0)}
        for _ in range(INTERPOLATIONS if self._order else UNCONSTRAINED_INTERPOLATIONS):
            lengths = sorted(gains)
            best = max(lengths, key=gains.__getitem__)
            if 0 < best < 1:
                left, right = (lengths[lengths.index(best) + side] for side in (-1, 1))
                rise, fall = ((gains[other] - gains[best]) / (other - best) for other in (left, right))
                trial = (left + best + (right - left) * rise / (rise - fall)) / 2
            else:
                far = best or lengths[1]
                trial = min(1.0, max(PRECISION * far, self._vertex(0, far)))
            if trial in gains or abs(trial - best) <= PRECISION * best:
                break
            gains[trial] = self._value(0, trial)
        return max(gains, key=gains.__getitem__)

    def _vertex(self, k: int, length: float) -> float:
        """The peak of the parabola with function k's value and slope at 0, and its value at `length`."""
        linear = self._slopes[k] * length
        bend = linear - (self._value(k, length) - self._value(k, 0.0))
        return length * linear / (2 * bend) if bend > 0 else np.inf

    def _end(self, peak: float) -> float:
        """Step c: pull the end back to the root of each violated constraint in turn, then of the gain."""
        end, margin = 1.0, PRECISION * self._value(0, peak)
        for k in [*self._order, 0]:
            if self._value(k, end) < -margin:
                end = _root(partial(self._value, k), 0.0 if k else peak, end, margin)
        return end

    def _crossing(self, length: float) -> float:
        """Step d: pull the point back to where each constraint crosses the gain, falling ones first."""
        margin = PRECISION * max(0.0, self._value(0, length))
        for k in sorted(self._order, key=lambda k: not self._slopes[k] < 0):
            if self._lead(k, length) < -margin and not (
                self._slopes[k] >= 0 and self._vertex(k, length) >= NEAR * length
            ):
                length = _root(partial(self._lead, k), 0.0, length, margin)
        return length

    def _lead(self, k: int, length: float) -> float:
        return self._value(k, length) - self._value(0, length)


def _root(function: Callable[[float], float], low: float, high: float, margin: float) -> float:
    """Where a function that is not negative at `low` falls through zero: regula falsi, then bisection."""
    above, below = function(low), function(high)
    # A point beside `low` is no root just because the function is small there.
    ceiling = min(margin, above / 2)
    for step in range(SECANTS + BISECTIONS):
        trial = low + (high - low) * above / (above - below)
        if step >= SECANTS or not low < trial < high:
            trial = (low + high) / 2
        if -margin <= (value := function(trial)) <= ceiling:
            return trial
        low, above, high, below = (trial, value, high, below) if value > 0 else (low, above, trial, value)
    return low
