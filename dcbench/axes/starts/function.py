"""A user's plain function as a start."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from dcbench.axes.formulations.base import Formulated
from dcbench.axes.starts.base import Start
from dcbench.model.arrays import Vector, as_vector
from dcbench.model.function import FunctionComponent


@dataclass(frozen=True, kw_only=True)
class FunctionStart(FunctionComponent, Start):
    """`function(problem)` returns a point of the program that the solver gets."""

    given: ClassVar[tuple[str, ...]] = ("problem",)
    offered: ClassVar[tuple[str, ...]] = ("rng",)

    def point(self, formulated: Formulated, rng: np.random.Generator) -> Vector:
        return as_vector("start", self.call(formulated.program, rng=rng), formulated.program.n)
