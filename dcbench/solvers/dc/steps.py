"""Step rules: where the DCA loop linearises h next."""

import math
from abc import ABC, abstractmethod
from collections.abc import Generator, Iterator
from dataclasses import dataclass
from itertools import repeat
from typing import TypeAlias

import numpy as np

from dcbench.model.arrays import Vector
from dcbench.model.errors import require
from dcbench.model.problem import Constrained, LinearlyConstrained, Problem

#: Yields the point at which to linearise, and is sent the subproblem's minimiser with its objective.
Anchors: TypeAlias = Generator[Vector, tuple[Vector, float], None]


@dataclass(frozen=True, kw_only=True)
class StepRule:
    """Plain DCA: linearise at the last minimiser."""

    def anchors(self, program: Problem, start: Vector) -> Anchors:
        x = start
        while True:
            x, _ = yield x


@dataclass(frozen=True, kw_only=True)
class Boosted(StepRule):
    """Boosted DCA (Aragón Artacho, Campoy and Vuong): search on along the step, within the region.

    A length t must gain `decrease` t^2 |step|^2. The first trial doubles after each one that passes.
    """

    decrease: float = 1e-8
    backtracks: int = 8

    def __post_init__(self) -> None:
        require(self.decrease > 0, f"decrease must be positive, not {self.decrease}")

    def anchors(self, program: Problem, start: Vector) -> Anchors:
        anchor, _ = yield start  # the start may be infeasible, so the first step says nothing
        trial = 1.0
        while True:
            x, value = yield anchor
            direction, anchor = x - anchor, x
            length = min(trial, _room(program, x, direction))
            for attempt in range(self.backtracks if length > 0 else 0):
                further = np.clip(x + length * direction, *program.box())
                if program.objective(further) < value - self.decrease * length**2 * (direction @ direction):
                    anchor, trial = further, max(1.0, length if attempt else 2 * length)
                    break
                length /= 3


def _room(program: Problem, x: Vector, direction: Vector) -> float:
    if isinstance(program, LinearlyConstrained):
        return program.region.longest_step(x, direction)
    return 0.0 if isinstance(program, Constrained) and program.m else math.inf


@dataclass(frozen=True, kw_only=True)
class _Extrapolating(StepRule, ABC):
    """Linearise beyond the last minimiser, by a share of the last step.

    The extrapolated point may leave the region, so it is judged by where it leads: if the objective
    rises, the loop goes back to the last minimiser and the shares start again.
    """

    @abstractmethod
    def shares(self) -> Iterator[float]: ...

    def anchors(self, program: Problem, start: Vector) -> Anchors:
        x, value = yield start
        anchor, shares = x, self.shares()
        while True:
            new, new_value = yield anchor
            if new_value > value and anchor is not x:
                anchor, shares = x, self.shares()
                continue
            share = next(shares)
            anchor, x, value = new + share * (new - x) if share else new, new, new_value


@dataclass(frozen=True, kw_only=True)
class Accelerated(_Extrapolating):
    """Accelerated DCA (Phan, Le and Le Thi), with Nesterov's shares."""

    def shares(self) -> Iterator[float]:
        momentum = 1.0
        while True:
            following = (1 + math.sqrt(1 + 4 * momentum**2)) / 2
            yield (momentum - 1) / following
            momentum = following


@dataclass(frozen=True, kw_only=True)
class Inertial(_Extrapolating):
    """Inertial DCA (de Oliveira and Tcheou), with a constant share.

    For h = rho |x|^2 / 2 this adds `inertia` rho times the last step to the subgradient.
    """

    inertia: float = 0.49

    def __post_init__(self) -> None:
        require(0 <= self.inertia <= 1, f"inertia must be in [0, 1], not {self.inertia}")

    def shares(self) -> Iterator[float]:
        return repeat(self.inertia)
