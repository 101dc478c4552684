"""The continuous quadratic knapsack: a weighted projection on a box cut by one equation."""

import numpy as np

from dcbench.model.arrays import Vector

ROUNDING = 1e-14


def knapsack_multiplier(
    free: Vector, rates: Vector, row: Vector, side: float, box: tuple[Vector, Vector], guess: float = 0.0
) -> float | None:
    """The t at which clip(free + t rates) meets row'x = side. None if no point of the box does.

    `rates` has the signs of `row`, so the row's value is piecewise linear and rising in t. Newton's method
    finds the root exactly; where it leaves the bracket, the median breakpoint takes its place.
    """
    low, high, t, breakpoints = -np.inf, np.inf, guess, None
    while True:
        unclipped = free + t * rates
        x = unclipped.clip(*box)
        excess = float(row @ x) - side
        if abs(excess) <= ROUNDING * (abs(side) + np.abs(row) @ np.abs(x)):
            return t
        low, high = (t, high) if excess < 0 else (low, t)
        slope = float(row @ (rates * (x == unclipped)))
        if slope > 0 and low < t - excess / slope < high:
            t -= excess / slope
            continue
        if breakpoints is None:
            moving = rates != 0
            breakpoints = np.concatenate([(bound - free)[moving] / rates[moving] for bound in box])
        breakpoints = breakpoints[(low < breakpoints) & (breakpoints < high)]
        if not breakpoints.size:
            return _on_last_piece(free, rates, row, side, box, (low, high))
        t = float(np.partition(breakpoints, breakpoints.size // 2)[breakpoints.size // 2])


def _on_last_piece(
    free: Vector,
    rates: Vector,
    row: Vector,
    side: float,
    box: tuple[Vector, Vector],
    bracket: tuple[float, float],
) -> float | None:
    """The root in a bracket that holds no breakpoint."""
    low, high = bracket
    bounded = np.isfinite(bracket).all()
    t = (low + high) / 2 if bounded else low + 1 + abs(low) if high == np.inf else high - 1 - abs(high)
    unclipped = free + t * rates
    x = unclipped.clip(*box)
    excess, slope = float(row @ x) - side, float(row @ (rates * (x == unclipped)))
    if slope > 0:
        return t - excess / slope
    return t if bounded or abs(excess) <= 1e-10 * (1 + abs(side)) else None
