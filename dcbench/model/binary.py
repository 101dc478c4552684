"""Quadratic programs whose variables take one of two values."""

from copy import copy
from typing import Any, ClassVar, Self

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Vector, as_vector
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram


class TwoValued(Problem):
    """A quadratic program in which each variable must sit at one of its two bounds.

    `relaxation` holds the data: it is the same program with the whole box allowed.
    """

    #: The two values of a variable.
    levels: ClassVar[tuple[float, float]]

    def __init__(self, relaxation: QuadraticProgram, start: Any = None, name: str = "") -> None:
        self.relaxation, self.name = relaxation, name
        self.n, self.m, self.sense = relaxation.n, relaxation.m, relaxation.sense
        self.start = None if start is None else as_vector("start", start, self.n)

    def objective(self, x: Vector) -> float:
        return self.relaxation.objective(x)

    def box(self) -> tuple[Vector, Vector]:
        return self.relaxation.box()

    def minimised(self) -> Self:
        if self.sense == "min":
            return self
        negated = copy(self)
        negated.relaxation, negated.sense = self.relaxation.minimised(), "min"
        return negated

    def to_spins(self, x: Vector) -> Vector:
        low, high = self.levels
        return (2 * x - low - high) / (high - low)

    def from_spins(self, spins: Vector) -> Vector:
        low, high = self.levels
        return (low + high + spins * (high - low)) / 2

    def in_spins(self) -> QuadraticProgram:
        """The minimised program over [-1, 1]^n: (Q) of Akoa 2005, section 5.1.

        Squares are constant on the vertices, so the diagonal is moved into the constant.
        """
        program = self.relaxation.minimised()
        middle = self.from_spins(np.zeros(self.n))
        radius = (self.levels[1] - self.levels[0]) / 2
        diagonal, offset = program.Q.diagonal(), program.A @ middle
        return QuadraticProgram(
            radius**2 * (program.Q - sp.diags_array(diagonal, format="csr")),
            radius * program.gradient(middle),
            radius * program.A,
            program.row_lower - offset,
            program.row_upper - offset,
            lower=-1.0,
            upper=1.0,
            constant=program.objective(middle) + radius**2 * diagonal.sum() / 2,
            start=None if self.start is None else self.to_spins(self.start),
            name=self.name,
        )


class BinaryQuadraticProgram(TwoValued):
    """Optimise x'Qx/2 + c'x + constant over x in {0, 1}^n with row_lower <= Ax <= row_upper.

    Only the symmetric part of Q counts.
    """

    kind: ClassVar[str] = "binary"
    levels: ClassVar[tuple[float, float]] = (0.0, 1.0)

    def __init__(
        self,
        Q: Any,
        c: Any,
        A: Any = None,
        row_lower: Any = None,
        row_upper: Any = None,
        sense: str = "min",
        *,
        constant: float = 0.0,
        start: Any = None,
        name: str = "",
    ) -> None:
        relaxation = QuadraticProgram(
            Q, c, A, row_lower, row_upper, *self.levels, sense, constant=constant, name=name
        )
        super().__init__(relaxation, start, name)

    Q = property(lambda self: self.relaxation.Q)
    c = property(lambda self: self.relaxation.c)
    constant = property(lambda self: self.relaxation.constant)
    A = property(lambda self: self.relaxation.A)
    row_lower = property(lambda self: self.relaxation.row_lower)
    row_upper = property(lambda self: self.relaxation.row_upper)
