"""What MPS, LP, QPLIB and .nl files can state, and the problem class that holds it."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import scipy.sparse as sp

from dcbench.formats.numbers import quoted
from dcbench.model.arrays import Matrix, Vector
from dcbench.model.errors import InputError, require
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram


def unsupported(feature: str, detail: str = "") -> InputError:
    return InputError(f"{feature} are not supported" + (f" ({detail})" if detail else ""))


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
            problem = self._binary()
        else:
            problem = self._curved() if self.products else self._continuous()
        if self.names is not None:
            problem.variable_names = tuple(self.names)
        return problem

    def _continuous(self) -> Problem:
        data = self.Q, self.c, self.A, self.row_lower, self.row_upper, self.lower, self.upper
        return QuadraticProgram(*data, self.sense, constant=self.constant, start=self.start)

    def _binary(self) -> Problem:
        raise unsupported("binary variables")

    def _curved(self) -> Problem:
        raise unsupported("quadratic constraints")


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
