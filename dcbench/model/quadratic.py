"""Quadratic programs, convex or not."""

from copy import copy
from typing import Any, ClassVar, Self

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector, as_bounds, as_matrix, as_vector, frozen
from dcbench.model.errors import require
from dcbench.model.problem import LinearlyConstrained, SmoothProgram

LARGEST_DRAWN = 3


def _symmetric(name: str, values: Any, n: int) -> Matrix:
    matrix = as_matrix(name, sp.csr_array((n, n)) if values is None else values, square=True)
    require(matrix.shape[0] == n, f"{name} is {matrix.shape[0]} by {matrix.shape[0]} but c has {n} entries")
    return as_matrix(name, (matrix + matrix.T) / 2)


class QuadraticProgram(LinearlyConstrained, SmoothProgram):
    """Optimise x'Qx/2 + c'x + constant over row_lower <= Ax <= row_upper, lower <= x <= upper.

    Only the symmetric part of Q counts, and `Q=None` makes a linear program. A bound left out is
    infinite. `concave` is the Hessian of h in a decomposition g - h of the minimised objective;
    the decomposition `given` uses it.
    """

    kind: ClassVar[str] = "quadratic"

    def __init__(
        self,
        Q: Any,
        c: Any,
        A: Any = None,
        row_lower: Any = None,
        row_upper: Any = None,
        lower: Any = None,
        upper: Any = None,
        sense: str = "min",
        *,
        constant: float = 0.0,
        start: Any = None,
        concave: Any = None,
        name: str = "",
    ) -> None:
        require(sense in ("min", "max"), f"sense must be 'min' or 'max', not {sense!r}")
        self.c = as_vector("c", c)
        self.n = self.c.size
        require(self.n > 0, "c is empty: a problem needs at least one variable")
        self.Q = _symmetric("Q", Q, self.n)
        has_sides = row_lower is not None or row_upper is not None
        require(A is not None or not has_sides, "row_lower and row_upper need the matrix A")
        self.A = as_matrix("A", sp.csr_array((0, self.n)) if A is None else A)
        self.m, columns = self.A.shape
        require(columns == self.n, f"A has {columns} columns but c has {self.n} entries")
        require(has_sides or self.m == 0, "A needs row_lower, row_upper or both")
        self.row_lower, self.row_upper = as_bounds(("row_lower", "row_upper"), row_lower, row_upper, self.m)
        self.lower, self.upper = as_bounds(("lower", "upper"), lower, upper, self.n)
        self.constant = float(as_vector("constant", constant, 1)[0])
        self.start = None if start is None else as_vector("start", start, self.n)
        self.concave = None if concave is None else _symmetric("concave", concave, self.n)
        self.sense, self.name = sense, name

    def objective(self, x: Vector) -> float:
        return float(x @ (self.Q @ x / 2 + self.c)) + self.constant

    def gradient(self, x: Vector) -> Vector:
        return self.Q @ x + self.c

    def hessian(self, x: Vector, multipliers: Vector) -> Matrix:
        return self.Q

    def minimised(self) -> Self:
        if self.sense == "min":
            return self
        negated = copy(self)
        negated.Q, negated.c, negated.constant = as_matrix("Q", -self.Q), frozen(-self.c), -self.constant
        negated.sense = "min"
        return negated

    def portrait(self, x: Vector) -> dict[str, Vector]:
        if self.n > LARGEST_DRAWN:
            return {}
        matrices = {name: sp.csr_array(getattr(self, name)).toarray() for name in ("Q", "A")}
        vectors = {name: getattr(self, name) for name in ("c", "lower", "upper", "row_lower", "row_upper")}
        return matrices | vectors | {"constant": np.array(self.constant)}
