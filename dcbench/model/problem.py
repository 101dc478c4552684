"""The interfaces that problems share."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar, Self

import numpy as np

from dcbench.model.arrays import Matrix, Vector


class Problem(ABC):
    """Anything that can be solved.

    `kind` names its verifier, `dcbench.verify.<kind>`, and its defaults, `conf/kind/<kind>.yaml`.
    """

    kind: ClassVar[str]
    name: str = ""
    sense: str = "min"
    #: The start that comes with the problem, if any.
    start: Vector | None = None
    #: The names of the variables, where a file gave them.
    variable_names: tuple[str, ...] | None = None
    #: Variables, and constraints other than bounds.
    n: int
    m: int = 0

    @abstractmethod
    def objective(self, x: Vector) -> float: ...

    def box(self) -> tuple[Vector, Vector]:
        return np.full(self.n, -np.inf), np.full(self.n, np.inf)

    def minimised(self) -> Self:
        """The same problem as solvers want it. A class that can maximise negates its objective here."""
        return self

    def portrait(self, x: Vector) -> dict[str, Vector]:
        """Arrays that let the report draw the problem at `x` without building it."""
        return {}

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.name + ', ' if self.name else ''}n={self.n}, m={self.m})"


class Constrained(Problem):
    """A problem over row_lower <= constraints(x) <= row_upper and lower <= x <= upper."""

    lower: Vector
    upper: Vector
    row_lower: Vector
    row_upper: Vector

    @abstractmethod
    def constraints(self, x: Vector) -> Vector: ...

    @abstractmethod
    def jacobian(self, x: Vector) -> Matrix: ...

    def box(self) -> tuple[Vector, Vector]:
        return self.lower, self.upper


class SmoothProgram(Constrained):
    """A twice differentiable program. Its Lagrangian is f(x) - multipliers' constraints(x)."""

    @abstractmethod
    def gradient(self, x: Vector) -> Vector: ...

    @abstractmethod
    def hessian(self, x: Vector, multipliers: Vector) -> Matrix:
        """Both triangles of the Lagrangian's Hessian. A constant one is the same object on every call."""


@dataclass(frozen=True, eq=False)
class Polyhedron:
    """The set row_lower <= Ax <= row_upper, lower <= x <= upper."""

    A: Matrix
    row_lower: Vector
    row_upper: Vector
    lower: Vector
    upper: Vector

    def longest_step(self, x: Vector, direction: Vector) -> float:
        """How far a feasible `x` can move along `direction`."""
        value = np.concatenate([x, self.A @ x])
        rate = np.concatenate([direction, self.A @ direction])
        low, high = np.concatenate([self.lower, self.row_lower]), np.concatenate([self.upper, self.row_upper])
        # A rate at the level of rounding is a constraint that stays active, not one in the way.
        moving = np.abs(rate) > 1e-10 * np.abs(rate).max(initial=0.0) + 1e-13 * (1 + np.abs(value))
        room = (np.where(rate > 0, high, low) - value)[moving] / rate[moving]
        return max(0.0, float(room.min(initial=np.inf)))


class LinearlyConstrained(Constrained):
    """A problem over a polyhedron."""

    A: Matrix

    @property
    def region(self) -> Polyhedron:
        return Polyhedron(self.A, self.row_lower, self.row_upper, self.lower, self.upper)

    def constraints(self, x: Vector) -> Vector:
        return self.A @ x

    def jacobian(self, x: Vector) -> Matrix:
        return self.A
