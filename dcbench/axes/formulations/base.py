"""What a formulation is, and the one that changes nothing."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from dcbench.model.arrays import Vector
from dcbench.model.component import Component
from dcbench.model.problem import Problem


def _unchanged(x: Vector) -> Vector:
    return x


@dataclass(frozen=True, eq=False)
class Formulated:
    """A program for the solver, and the way between its variables and the original ones."""

    program: Problem
    recover: Callable[[Vector], Vector] = _unchanged
    lift: Callable[[Vector], Vector] = _unchanged
    #: The original objective is `sign` times the program's; this turns bounds and traces back.
    sign: float = 1.0
    #: Whether the program's rows are the original ones, so that its multipliers mean something there.
    same_rows: bool = False
    #: Turns the program's multipliers into those of the original rows, where the rows differ.
    recover_multipliers: Callable[[Vector], Vector] | None = None


@dataclass(frozen=True, kw_only=True)
class Formulation(Component, ABC):
    @abstractmethod
    def yields(self, kind: type[Problem]) -> type[Problem] | None:
        """The class of program that it makes of this class of problem; None if it does not apply."""

    @abstractmethod
    def apply(self, problem: Any) -> Formulated: ...


@dataclass(frozen=True, kw_only=True)
class Native(Formulation):
    def yields(self, kind: type[Problem]) -> type[Problem]:
        return kind

    def apply(self, problem: Problem) -> Formulated:
        program = problem.minimised()
        return Formulated(program, sign=1.0 if program.sense == problem.sense else -1.0, same_rows=True)
