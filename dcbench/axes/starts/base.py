"""What a start is."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from dcbench.axes.formulations.base import Formulated
from dcbench.model.arrays import Vector
from dcbench.model.component import Component
from dcbench.model.problem import Problem


@dataclass(frozen=True, kw_only=True)
class Start(Component, ABC):
    accepts: ClassVar[tuple[type[Problem], ...]] = (Problem,)

    def applies_to(self, kind: type[Problem]) -> bool:
        return issubclass(kind, self.accepts)

    @abstractmethod
    def point(self, formulated: Formulated, rng: np.random.Generator) -> Vector:
        """The first iterate, in the variables of the formulated program. It need not be feasible."""
