"""The two decompositions of a linear program in Hamdache 2018, chapter 3."""

from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from dcbench.axes.decompositions.base import Decomposition, Split
from dcbench.axes.decompositions.quadratic import QuadraticSplit
from dcbench.model.arrays import Vector, largest
from dcbench.model.errors import require
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.result import Status
from dcbench.numerics.linear_program import WarmLP
from dcbench.numerics.matrices import diagonal_matrix, nonzeros
from dcbench.numerics.solution import Solution

#: A shorter relative step, or a flatter slope along it, may be rounding and proves no ray.
SIGNIFICANT = 1e-6


def require_linear(program: QuadraticProgram, method: str) -> None:
    require(not nonzeros(program.Q), f"{method} needs a linear program, and this objective is quadratic")


class IndicatorSplit(Split):
    def __init__(self, program: QuadraticProgram) -> None:
        self._cost, self._program = program.c, WarmLP(program.region)

    def subgradient(self, x: Vector) -> Vector:
        return -self._cost

    def minimise(self, slope: Vector, seconds: float) -> Solution:
        return self._program.solve(-slope, seconds)


class ProximalSplit(QuadraticSplit):
    """Its steps are bounded, so an unbounded program shows by a step that is a ray of the region."""

    def __init__(self, program: QuadraticProgram, rho: float) -> None:
        curvature = diagonal_matrix(np.full(program.n, rho))
        super().__init__(program, curvature, curvature, {"rho": rho})
        self._rho = rho

    def target(self, x: Vector) -> Vector:
        """The point z whose projection on the region follows x."""
        return x - self.program.c / self._rho

    def minimise(self, slope: Vector, seconds: float) -> Solution:
        found = super().minimise(slope, seconds)
        if found.status is Status.CONVERGED and self._is_ray(found.x, found.x - slope / self._rho):
            return replace(found, status=Status.UNBOUNDED)
        return found

    def _is_ray(self, x: Vector, step: Vector) -> bool:
        cost, length = self.program.c, largest(step)
        descends = (
            length > SIGNIFICANT * (1 + largest(x)) and -cost @ step > SIGNIFICANT * largest(cost) * length
        )
        return bool(descends) and self.program.region.longest_step(x, step) == np.inf


@dataclass(frozen=True, kw_only=True)
class Indicator(Decomposition):
    """g is the region's indicator and h = -c'x, (3.3). The first subproblem is the program itself."""

    accepts: ClassVar[tuple[type[Problem], ...]] = (QuadraticProgram,)

    def split(self, program: QuadraticProgram) -> Split:
        require_linear(program, "the decomposition 'indicator'")
        return IndicatorSplit(program)


@dataclass(frozen=True, kw_only=True)
class Proximal(Decomposition):
    """g = rho |x|^2/2 + c'x and h = rho |x|^2/2, (3.4). Each subproblem projects x - c/rho on the region."""

    accepts: ClassVar[tuple[type[Problem], ...]] = (QuadraticProgram,)
    rho: float = 1.0

    def __post_init__(self) -> None:
        require(0 < self.rho < np.inf, f"rho must be positive and finite, not {self.rho}")

    def split(self, program: QuadraticProgram) -> Split:
        require_linear(program, "the decomposition 'proximal'")
        return ProximalSplit(program, self.rho)
