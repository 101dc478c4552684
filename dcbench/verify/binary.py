"""A point of a two-valued program is accepted when it is a vertex of the box and meets the rows.

Such points are isolated, so no first-order condition is left to check and the residual is zero.
`flip_gain` tells how much the best change of one variable would gain.
"""

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Vector, largest
from dcbench.model.binary import TwoValued
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.result import Finding
from dcbench.verify.smooth import infeasibility
from dcbench.verify.tolerances import FEASIBILITY, finding


def check(problem: TwoValued, x: Vector, multipliers: Vector | None) -> Finding:
    low, high = problem.levels
    nearest = np.where(x > (low + high) / 2, high, low)
    violation = max(largest(x - nearest), infeasibility(problem.relaxation, x))
    gain = _flip_gain(problem.relaxation.minimised(), nearest, low + high - 2 * nearest)
    return finding(problem.objective(x), violation, 0.0, "residual", {"flip_gain": gain})


def _flip_gain(program: QuadraticProgram, x: Vector, steps: Vector) -> float:
    gains = -steps * (program.gradient(x) + steps * program.Q.diagonal() / 2)
    entries = sp.coo_array(program.A)
    moved = program.constraints(x)[entries.row] + entries.data * steps[entries.col]
    allowed = moved.clip(program.row_lower[entries.row], program.row_upper[entries.row])
    gains[entries.col[np.abs(moved - allowed) > FEASIBILITY * np.maximum(1.0, np.abs(allowed))]] = 0.0
    return float(gains.max(initial=0.0)) + 0.0
