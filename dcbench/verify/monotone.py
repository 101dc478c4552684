"""A monotone program is solved at a feasible point that no short move of one variable improves."""

import numpy as np

from dcbench.model.arrays import Vector, largest
from dcbench.model.monotone import MonotoneProgram
from dcbench.model.result import Finding
from dcbench.verify.tolerances import finding

#: The moves that are tried, as shares of the box's edge.
STEPS = (1e-3, 1e-4, 1e-5, 1e-6)


def check(problem: MonotoneProgram, x: Vector, multipliers: Vector | None) -> Finding:
    """The functions need not be smooth, so the residual is the best gain of such a move, not a gradient."""
    lower, upper = problem.box()
    inside = x.clip(lower, upper)
    outside = largest((x - inside) / np.maximum(1.0, np.abs(inside)))
    rows = np.maximum([problem.excess(inside), problem.shortfall(inside)], 0.0)
    value, values = problem.objective(inside), []
    for index in range(problem.n):
        for step in np.outer([1, -1], STEPS).ravel() * (upper - lower)[index]:
            moved = inside.copy()
            moved[index] = np.clip(moved[index] + step, lower[index], upper[index])
            if problem.excess(moved) <= rows[0] and problem.shortfall(moved) <= rows[1]:
                values.append(problem.objective(moved))
    residual = (np.max([value, *values]) - value) / max(1.0, abs(value))
    return finding(value, np.max([outside, *rows]), residual, "gain from moving one variable")
