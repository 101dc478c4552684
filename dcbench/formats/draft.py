"""What MPS, LP, QPLIB and .nl files can state, and the problem class that holds it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import scipy.sparse as sp

from dcbench.formats.numbers import quoted
from dcbench.model.arrays import Matrix, Vector, as_matrix, as_vector
from dcbench.model.binary import BinaryQuadraticProgram
from dcbench.model.errors import InputError, require
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram


def unsupported(feature: str, detail: str = "") -> InputError:
    return InputError(f"{feature} are not supported" + (f" ({detail})" if detail else ""))


def filled(size: int, default: float, values: dict[int, float]) -> Vector:
    vector = np.full(size, default)
    vector[list(values)] = list(values.values())
    return vector


@dataclass(kw_only=True)
class Draft:
    """Optimise x'Qx/2 + c'x + constant with bounds on x and on Ax plus the `products`."""

    Q: Matrix
    c: Vector
    constant: float
    A: Matrix
    row_lower: Vector
    row_upper: Vector
    lower: Vector
    upper: Vector
    integer: Vector
    sense: str
    #: (row, i, j, v) adds v x_i x_j to a row.
    products: list[tuple[int, int, int, float]] = field(default_factory=list)
    start: Vector | None = None
    names: Sequence[str] | None = None

    def problem(self) -> Problem:
        require(self.c.size > 0, "the problem has no variables")
        self.products = [product for product in self.products if product[3]]
        check_bounds(self.lower, self.upper, self.names)
        if self.integer.any():
            check_binary(self.integer, self.lower, self.upper, self.names)
            return self._named(self._binary())
        return self._curved() if self.products else self._named(self._continuous())

    def _continuous(self) -> QuadraticProgram:
        data = self.Q, self.c, self.A, self.row_lower, self.row_upper, self.lower, self.upper
        return QuadraticProgram(*data, self.sense, constant=self.constant, start=self.start)

    def _binary(self) -> Problem:
        if self.products:
            raise unsupported("quadratic constraints on binary variables")
        # The class has no bounds, so a variable that they fix gets a row.
        fixed = np.flatnonzero((self.lower > 0) | (self.upper < 1))
        A = sp.vstack([sp.csr_array(self.A), sp.eye_array(self.c.size, format="csr")[fixed]], format="csr")
        sides = np.r_[self.row_lower, self.lower[fixed]], np.r_[self.row_upper, self.upper[fixed]]
        return BinaryQuadraticProgram(
            self.Q, self.c, A, *sides, self.sense, constant=self.constant, start=self.start
        )

    def _curved(self) -> Problem:
        # CasADi takes a while to load, and most files do without it.
        import casadi

        from dcbench.model.tracing import constant_matrix

        n = self.c.size
        x = casadi.SX.sym("x", n)

        def sums(count: int, rows: Any, i: Any, j: Any, values: Any) -> Any:
            if len(values) == 0:
                return casadi.SX.zeros(count)
            weights = sp.csc_array((values, (rows, np.arange(len(values)))), shape=(count, len(values)))
            factors = x[list(map(int, i)), 0] * x[list(map(int, j)), 0]
            return casadi.mtimes(constant_matrix(as_matrix("the quadratic terms", weights)), factors)

        Q = sp.coo_array((n, n) if self.Q is None else self.Q)
        objective = sums(1, 0 * Q.row, Q.row, Q.col, Q.data / 2)
        return self.nonlinear(x, objective, sums(self.A.shape[0], *zip(*self.products, strict=True)))

    def nonlinear(self, x: Any, objective: Any, rows: Any) -> Problem:
        """The program with these CasADi expressions in `x` in place of Q and the products."""
        import casadi

        from dcbench.model.nonlinear import NonlinearProgram

        objective += casadi.dot(casadi.DM(as_vector("c", self.c)), x) + self.constant
        start = np.clip(0.0, self.lower, self.upper) if self.start is None else self.start
        sides = self.row_lower, self.row_upper, self.lower, self.upper
        rows = rows if rows.numel() else None
        return self._named(
            NonlinearProgram(objective, start, rows, *sides, self.sense, A=self.A, variables=x)
        )

    def _named(self, problem: Problem) -> Problem:
        problem.variable_names = None if self.names is None else tuple(self.names)
        return problem


def _variable(names: Sequence[str] | None, i: int) -> str:
    return f"variable {i + 1 if names is None else quoted(names[i])}"


def check_bounds(lower: Vector, upper: Vector, names: Sequence[str] | None) -> None:
    for i in np.flatnonzero((lower > upper) | (lower == np.inf) | (upper == -np.inf))[:1]:
        raise InputError(f"no value of {_variable(names, i)} lies within [{lower[i]:g}, {upper[i]:g}]")


def check_binary(integer: Vector, lower: Vector, upper: Vector, names: Sequence[str] | None) -> None:
    """Of the programs with integer variables, only the wholly binary have a class."""
    for i in np.flatnonzero(integer & ((lower <= -1) | (upper >= 2)))[:1]:
        detail = f"{_variable(names, i)} is an integer in [{lower[i]:g}, {upper[i]:g}]"
        raise unsupported("general integer variables", detail)
    if not integer.all():
        detail = f"{integer.sum()} of {integer.size} variables are binary"
        raise unsupported("mixed binary and continuous variables", detail)
