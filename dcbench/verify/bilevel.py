"""A bilevel point is verified when it is feasible and y is a best reply to x.

The follower's problem is solved again from the original data. Nothing is said of the leader's optimality.
"""

import math

import numpy as np

from dcbench.model.arrays import Vector, largest
from dcbench.model.bilevel import BilevelProgram
from dcbench.model.problem import Polyhedron
from dcbench.model.result import Finding, Status
from dcbench.numerics.linear_program import WarmLP
from dcbench.verify.smooth import infeasibility
from dcbench.verify.tolerances import finding

SECONDS = 60.0


def follower_gap(problem: BilevelProgram, point: Vector) -> float:
    """What the follower gains by a best reply, in units of its largest cost; infinite if it has none."""
    y, region = point[problem.n_leader :], problem.follower_region(point)
    cost = problem.follower_cost / (largest(problem.follower_cost) or 1.0)
    # The problem is posed in the move from y, with each side widened to admit y: a violation at the level
    # of rounding must not empty it, and a larger one is reported as infeasibility.
    rows = region.A @ y
    sides = region.row_lower - rows, region.row_upper - rows, region.lower - y, region.upper - y
    widened = (widen(side, 0.0) for widen, side in zip((np.minimum, np.maximum) * 2, sides, strict=True))
    move = WarmLP(Polyhedron(region.A, *widened)).solve(cost, SECONDS)
    return max(0.0, -float(cost @ move.x)) if move.status is Status.CONVERGED else math.inf


def check(problem: BilevelProgram, x: Vector, multipliers: Vector | None) -> Finding:
    extras = {"follower_objective": float(problem.follower_c @ x)}
    gap = follower_gap(problem, x)
    return finding(problem.objective(x), infeasibility(problem, x), gap, "follower's gap", extras)
