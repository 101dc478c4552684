"""Rectangles, and the least one around a polyhedron."""

from typing import NamedTuple, Self

import numpy as np

from dcbench.model.arrays import Vector, largest
from dcbench.model.errors import require
from dcbench.model.monitor import Monitor
from dcbench.model.problem import Polyhedron
from dcbench.model.result import Status
from dcbench.numerics.linear_program import WarmLP

#: A computed side is moved out by this share of its size, which is more than the simplex method's error.
PADDING = 1e-8
FEASIBLE = 1e-8
THINNEST = 1e-12
#: Files and solvers write an absent bound as a number of this size.
NO_BOUND = 1e20


class Rectangle(NamedTuple):
    lower: Vector
    upper: Vector

    @property
    def widths(self) -> Vector:
        return self.upper - self.lower

    def halves(self, index: int, position: float) -> list[Self]:
        """The parts on each side of x[index] = position. None if that edge is too short to split."""
        low, high = self.lower[index], self.upper[index]
        least = THINNEST * max(abs(low), abs(high))
        if not low + least < position < high - least:
            position = (low + high) / 2
        if not low + least < position < high - least:
            return []
        lower, upper = self.lower.copy(), self.upper.copy()
        lower[index] = upper[index] = position
        return [type(self)(self.lower, upper), type(self)(lower, self.upper)]


def contains(region: Polyhedron, x: Vector) -> bool:
    values = np.concatenate([x, region.A @ x])
    nearest = values.clip(
        np.concatenate([region.lower, region.row_lower]), np.concatenate([region.upper, region.row_upper])
    )
    return largest((values - nearest) / np.maximum(1.0, np.abs(nearest))) <= FEASIBLE


def enclose(region: Polyhedron, monitor: Monitor, tighten: bool = True) -> Rectangle | None:
    """The least rectangle around the region, by (4.1) and (4.2) of Akoa 2005. None if the region is empty.

    A side that some vertex has already touched needs no linear program. Without `tighten`, or once
    the monitor interrupts, the given bounds stay. An unbounded region is refused.
    """
    n, program = region.lower.size, WarmLP(region)
    sides = np.concatenate([region.lower, region.upper])
    sides = np.where(np.abs(sides) < NO_BOUND, sides, np.copysign(np.inf, sides))
    vertex = program.solve(np.zeros(n), monitor.remaining)
    if vertex.status is Status.INFEASIBLE:
        return None
    is_known = np.isfinite(sides) & (not tighten or not region.A.shape[0])
    for signs in np.repeat([1.0, 0.0], n), np.repeat([0.0, -1.0], n):
        # Pushing towards many sides at once touches most of them, where the rows are few.
        while (wanted := signs * (np.isfinite(sides) & ~is_known)).any() and not monitor.interruption():
            vertex = program.solve(wanted[:n] + wanted[n:], monitor.remaining)
            touched = (np.tile(vertex.x, 2) == sides) & (vertex.status is Status.CONVERGED)
            is_known |= touched
            if not wanted[touched].any():
                break
    for side in np.argsort(np.isfinite(sides), kind="stable"):
        if is_known[side]:
            continue
        if monitor.interruption():
            break
        index, sign, cost = side % n, 1.0 if side < n else -1.0, np.zeros(n)
        cost[index] = sign
        vertex = program.solve(cost, monitor.remaining)
        is_solved = vertex.status is Status.CONVERGED
        require(
            is_solved or np.isfinite(sides[side]) or vertex.status is Status.TIME_LIMIT,
            f"the region is unbounded: nothing limits x[{index}] from {'below' if side < n else 'above'}; "
            "a global method needs a bounded region, so give that variable a bound",
        )
        if is_solved:
            is_known |= np.tile(vertex.x, 2) == sides
            padded = vertex.x[index] - sign * PADDING * max(1.0, abs(vertex.x[index]))
            sides[side] = np.clip(padded, region.lower[index], region.upper[index])
    return Rectangle(sides[:n], sides[n:])
