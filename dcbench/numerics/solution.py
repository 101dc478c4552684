"""What a convex subproblem returns."""

from dataclasses import dataclass

from dcbench.model.arrays import Vector
from dcbench.model.result import Status


@dataclass(frozen=True, eq=False)
class Solution:
    """A minimiser, with multipliers such that gradient - A'multipliers is the reduced cost.

    The arrays mean nothing unless the status is `converged`.
    """

    status: Status
    x: Vector
    multipliers: Vector
