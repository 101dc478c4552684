"""What a decomposition is, and what it hands to a solver."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, ClassVar

from dcbench.model.arrays import Matrix, Vector
from dcbench.model.component import Component
from dcbench.model.problem import Problem
from dcbench.numerics.solution import Solution


class Split:
    """An objective written as g - h, with g and h convex.

    DCA calls `subgradient` and `minimise`. IPDCA calls `convex_hessian`.
    """

    #: Figures that describe it, such as the shift. Each becomes a column of the runs.
    figures: Mapping[str, float] = {}

    def subgradient(self, x: Vector) -> Vector:
        """An element of the subdifferential of h."""
        raise NotImplementedError

    def minimise(self, slope: Vector, seconds: float) -> Solution:
        """Minimise g(x) - slope'x over the feasible set."""
        raise NotImplementedError

    def stationarity(self, x: Vector, slope: Vector) -> float:
        """How far the minimiser `x` for `slope` is from critical, relative to the gradient.

        Zero ends DCA at once; NaN means that it is not known, and leaves the decision to the step test.
        """
        return float("nan")

    def convex_hessian(self, x: Vector, hessian: Matrix) -> Matrix:
        """The Lagrangian's Hessian with g in the place of the objective."""
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True)
class Decomposition(Component, ABC):
    #: The classes of program that it can split.
    accepts: ClassVar[tuple[type[Problem], ...]]
    #: False if g changes from one iteration to the next, so that DCA has no subproblem to solve.
    fixed: ClassVar[bool] = True

    def applies_to(self, kind: type[Problem]) -> bool:
        return issubclass(kind, self.accepts)

    @abstractmethod
    def split(self, program: Any) -> Split: ...
