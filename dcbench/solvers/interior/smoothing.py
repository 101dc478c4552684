"""NIPA's smoothed KKT conditions, and the filters that judge its steps."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from dcbench.model.arrays import Vector
from dcbench.solvers.interior.evaluation import Evaluation

#: The thesis's gamma.
MARGIN = 1e-4


def smoothed(a: Vector, b: Vector, smoothing: float) -> tuple[Vector, Vector, Vector, Vector]:
    """psi = sqrt(a^2 + b^2 + tau^2) - a - b of (2.2), then -dpsi/da, -dpsi/db and dpsi/dtau.

    Each is written so that it does not cancel when one of a and b dwarfs the other.
    """
    root = np.sqrt(a * a + b * b + smoothing**2)

    def excess(u: Vector, other: Vector) -> Vector:
        return np.where(u > 0, (other * other + smoothing**2) / (root + np.abs(u)), root - u)

    over_a, over_b = excess(a, b), excess(b, a)
    return np.where(a > b, over_a - b, over_b - a), over_a / root, over_b / root, smoothing / root


@dataclass(frozen=True, eq=False)
class Smoothed:
    """An iterate with its tau."""

    point: Evaluation
    smoothing: float

    @cached_property
    def norm(self) -> float:
        """Of Phi in (2.4)."""
        point = self.point
        psi = smoothed(point.distances, point.at.duals, self.smoothing)[0]
        return float(
            np.linalg.norm(np.concatenate([point.dual_residual, point.residual, psi, [self.smoothing]]))
        )

    @cached_property
    def theta(self) -> float:
        """The infeasibility of (2.15), which sees no bound."""
        return float(np.hypot(np.linalg.norm(self.point.residual), self.smoothing))

    @cached_property
    def violation(self) -> float:
        """Of the rows and the bounds."""
        return float(
            np.linalg.norm(np.concatenate([self.point.residual, self.point.distances.clip(max=0.0)]))
        )


def passes_printed(now: Smoothed, trial: Smoothed) -> bool:
    """The one-entry filter (2.15)."""
    is_lower = trial.point.objective <= now.point.objective - MARGIN * now.theta
    return is_lower or trial.theta <= (1 - MARGIN) * now.theta


def passes_safeguarded(now: Smoothed, trial: Smoothed) -> bool:
    """The same filter on the true violation, which a lower objective may at most double."""
    is_lower = trial.point.objective < now.point.objective - MARGIN * now.violation
    is_near = trial.violation <= max(2 * now.violation, now.smoothing)
    return (is_lower and is_near) or trial.violation < (1 - MARGIN) * now.violation
