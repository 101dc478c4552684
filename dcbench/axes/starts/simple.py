"""Starts that need the bounds at most."""

from dataclasses import dataclass

import numpy as np

from dcbench.axes.formulations.base import Formulated
from dcbench.axes.starts.base import Start
from dcbench.model.arrays import Vector, as_vector
from dcbench.model.problem import Problem


def finite_box(program: Problem) -> tuple[Vector, Vector]:
    """The bounds, with an absent side placed 2 from the other, and [-1, 1] for a free variable."""
    lower, upper = program.box()
    lower = np.where(np.isfinite(lower), lower, np.where(np.isfinite(upper), upper - 2, -1.0))
    return lower, np.where(np.isfinite(upper), upper, lower + 2)


def centre(program: Problem) -> Vector:
    return np.add(*finite_box(program)) / 2


@dataclass(frozen=True, kw_only=True)
class Given(Start):
    """The point `x` of the original problem, else the problem's own start, else the centre."""

    x: tuple[float, ...] | None = None

    def point(self, formulated: Formulated, rng: np.random.Generator) -> Vector:
        program = formulated.program
        if self.x is not None:
            size = formulated.recover(np.zeros(program.n)).size
            return formulated.lift(as_vector("start", self.x, size))
        return centre(program) if program.start is None else program.start


@dataclass(frozen=True, kw_only=True)
class Zero(Start):
    def point(self, formulated: Formulated, rng: np.random.Generator) -> Vector:
        return np.zeros(formulated.program.n)


@dataclass(frozen=True, kw_only=True)
class Centre(Start):
    def point(self, formulated: Formulated, rng: np.random.Generator) -> Vector:
        return centre(formulated.program)


@dataclass(frozen=True, kw_only=True)
class Random(Start):
    @property
    def random(self) -> bool:
        return True

    def point(self, formulated: Formulated, rng: np.random.Generator) -> Vector:
        return rng.uniform(*finite_box(formulated.program))
