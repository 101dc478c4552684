"""Quadratic programs in the standard form of interior-point theory."""

from typing import Any

from dcbench.model.arrays import as_vector
from dcbench.model.errors import require
from dcbench.model.quadratic import QuadraticProgram


class StandardQP(QuadraticProgram):
    """Minimise x'Qx/2 + c'x over Ax = b, x >= 0.

    `multipliers` y and `slacks` s complete `start` to a primal-dual point, near A'y + s = Qx + c.
    """

    def __init__(
        self,
        Q: Any,
        c: Any,
        A: Any,
        b: Any,
        *,
        start: Any = None,
        multipliers: Any = None,
        slacks: Any = None,
        name: str = "",
    ) -> None:
        b = as_vector("b", b)
        super().__init__(Q, c, A, b, b, 0.0, start=start, name=name)
        self.dual_start = None
        if multipliers is not None or slacks is not None:
            complete = all(part is not None for part in (start, multipliers, slacks))
            require(complete, "a primal-dual start needs start, multipliers and slacks")
            self.dual_start = (
                as_vector("multipliers", multipliers, self.m),
                as_vector("slacks", slacks, self.n),
            )
            positive = (as_vector("start", start) > 0).all() and (self.dual_start[1] > 0).all()
            require(positive, "start and slacks must be positive")
