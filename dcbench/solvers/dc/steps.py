"""Step rules: where the DCA loop linearises h next."""

import math
from collections.abc import Generator
from dataclasses import dataclass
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
class Accelerated(StepRule):
    """Accelerated DCA (Phan, Le and Le Thi): linearise at Nesterov's extrapolation.

    The extrapolated point may leave the region, so it is judged by where it leads: if the objective
    rises, the loop goes back to the last minimiser and the momentum starts again.
    """

    def anchors(self, program: Problem, start: Vector) -> Anchors:
        x, value = yield start
        anchor, momentum = x, 1.0
        while True:
            new, new_value = yield anchor
            if new_value > value and anchor is not x:
                anchor, momentum = x, 1.0
                continue
            following = (1 + math.sqrt(1 + 4 * momentum**2)) / 2
            anchor = new + (momentum - 1) / following * (new - x) if momentum > 1 else new
            x, value, momentum = new, new_value, following
