"""What a solver is, and what it is given."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, ClassVar

import numpy as np

from dcbench.axes.decompositions.base import Decomposition, Split
from dcbench.model.arrays import Vector
from dcbench.model.component import Component
from dcbench.model.errors import require
from dcbench.model.monitor import Monitor
from dcbench.model.problem import Problem
from dcbench.model.result import Outcome


@dataclass(frozen=True, eq=False)
class Task:
    """One run's input. A solver that ignores an axis gets zeros for the start and an empty split."""

    program: Any
    start: Vector
    split: Split
    rng: np.random.Generator
    monitor: Monitor
    #: What made the split, for a solver that derives programs of its own.
    decomposition: Decomposition | None = None


@dataclass(frozen=True, kw_only=True)
class Solver(Component, ABC):
    """An algorithm with its options. It raises `InputError` for an instance outside its assumptions."""

    #: The classes of program that it solves.
    accepts: ClassVar[tuple[type[Problem], ...]]

    def applies_to(self, kind: type[Problem]) -> bool:
        return issubclass(kind, self.accepts)

    def decompositions(self) -> tuple[str, ...]:
        """Its default decompositions; the first that applies is taken. Empty if it ignores the axis."""
        return ()

    def starts(self) -> tuple[str, ...]:
        """Its default starts, likewise."""
        return ()

    def objection(self, decomposition: Decomposition) -> str | None:
        """Why it cannot work with this decomposition, if it cannot."""
        return None

    def prepare(self, task: Task) -> Callable[[], Outcome]:
        """Override this to compile or translate before the clock starts."""
        return partial(self.run, task)

    @abstractmethod
    def run(self, task: Task) -> Outcome: ...


@dataclass(frozen=True, kw_only=True)
class Iterative(Solver):
    tolerance: float = 1e-6
    max_iterations: int = 1000

    def __post_init__(self) -> None:
        require(self.tolerance > 0, f"tolerance must be positive, not {self.tolerance}")
        require(self.max_iterations >= 0, f"max_iterations must not be negative, not {self.max_iterations}")
