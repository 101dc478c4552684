"""What the methods of this folder share."""

import math
from dataclasses import dataclass
from typing import ClassVar, Literal

import numpy as np

from dcbench.model.arrays import Vector
from dcbench.model.errors import require
from dcbench.model.monitor import Monitor
from dcbench.model.result import Status
from dcbench.solvers.base import Solver

#: The share of the way to the boundary that a safe step may go.
TO_BOUNDARY = 0.99
LEAST_STEP = 1e-12


@dataclass(frozen=True, kw_only=True)
class TwoModes(Solver):
    """`safe` keeps to the orthant and stops at a solution. `replay` does what made the printed tables."""

    #: The default tolerance of each mode.
    tolerances: ClassVar[dict[str, float]]
    mode: Literal["safe", "replay"] = "safe"
    tolerance: float | None = None
    max_iterations: int = 20_000

    def __post_init__(self) -> None:
        require(self.accuracy > 0, f"tolerance must be positive, not {self.tolerance}")
        require(self.max_iterations >= 0, f"max_iterations must not be negative, not {self.max_iterations}")

    @property
    def safe(self) -> bool:
        return self.mode == "safe"

    @property
    def accuracy(self) -> float:
        return self.tolerances[self.mode] if self.tolerance is None else self.tolerance

    def against_bound(self, iterations: int, bound: float) -> dict[str, float]:
        """The count as a share of the thesis's bound, which speaks of the stop that `replay` uses."""
        return {} if self.safe else {"share_of_bound": iterations / bound if bound > 0 else 0.0}

    def interruption(self, monitor: Monitor, iterations: int) -> Status | None:
        return monitor.interruption() or (
            Status.ITERATION_LIMIT if iterations >= self.max_iterations else None
        )


def require_share(name: str, value: float | None) -> None:
    require(value is None or 0 < value < 1, f"{name} must be in (0, 1), not {value}")


def longest_step(values: Vector, steps: Vector) -> float:
    """How far positive values can move and stay nonnegative."""
    fastest = float((-steps / values).max(initial=0.0))
    return 1 / fastest if fastest > 0 else math.inf


def short_reduction(pairs: int) -> float:
    """The theta for which the theory allows full steps."""
    return 1 / (2 * math.sqrt(max(pairs, 1)))


def centring_weights(products: Vector) -> Vector:
    """The weights r, of root mean square 1, whose path passes through a point with these products."""
    return products * math.sqrt(products.size) / np.linalg.norm(products) if products.size else products


def joined(*messages: str) -> str:
    return "; ".join(filter(None, messages))
