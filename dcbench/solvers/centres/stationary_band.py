"""Chapter III: the band algorithm with stationary points of the distance in the place of its centres."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from dcbench.model.arrays import Vector
from dcbench.model.errors import require
from dcbench.model.result import Status
from dcbench.solvers.base import Task
from dcbench.solvers.centres.domain import Functions, level
from dcbench.solvers.centres.n4mcl1 import LIMITS, N4MCL1
from dcbench.solvers.centres.phases import Walk, is_stable
from dcbench.solvers.centres.recentring import Metric, Recentring

#: The distance is at most omega / 2, so the exit test needs room for the line search's error.
BELOW_HALF = 0.499


class _Unscaled(Metric):
    """The exit test holds the distance against omega, so the functions keep their own units."""

    def norms(self, gradients: Vector) -> Vector:
        return np.ones(gradients.shape[:-1])


@dataclass(frozen=True, kw_only=True)
class StationaryBand(N4MCL1):
    """Section II.2 of chapter III, with the finite search of III.2 for a point of each band.

    The objective's level stays fixed while Huard's partial algorithm raises the distance d, until the
    Lagrangian's gradient is below `lagrangian`, or d is stable to `change`. A band is left once that d is
    below omega / 2. `phase2_steps` limits the linear programs in a band, and reaching it ends the run.
    """

    _fatal: ClassVar[tuple[Status, ...]] = (*LIMITS, Status.ITERATION_LIMIT)
    tolerance: float = 5e-9
    max_iterations: int = 100
    weight: float = 1.0
    cuts: int = 0
    phase1_steps: int = 300
    phase2_steps: int = 500

    def __post_init__(self) -> None:
        super().__post_init__()
        plain = self.search == "golden" and self.nearly_active is None
        require(plain, "search and nearly_active belong to the codes of chapter IV; try n4mcl1")

    def _descend(self, walk: Walk, band: Functions, width: float) -> int:
        weights = np.r_[self.weight, np.ones(len(band))]
        functions = level(walk.program, walk.x) | band
        for step in range(self.phase2_steps):
            if status := walk.monitor.interruption():
                walk.status = status
                return step
            recentring = Recentring(functions, weights, walk.x, walk.metric)
            before = recentring.height
            flat = np.linalg.norm(recentring.lagrangian_gradient()) < self.lagrangian
            if not flat:
                walk.move(recentring, self.cuts)
            if is_stable(before / width, recentring.height / width, self.change):
                if recentring.height < BELOW_HALF * width:
                    walk.status = Status.CONVERGED
                    return step + 1
                functions = level(walk.program, walk.x) | band
        walk.status = Status.ITERATION_LIMIT
        return self.phase2_steps

    def _span(self, step: int, residual: float, last: float) -> float:
        return residual if step < 2 else last

    def _walk(self, task: Task) -> Walk:
        walk = Walk(self, task)
        walk.metric = _Unscaled(walk.metric.lower, walk.metric.upper)
        return walk

    def _weights(self, values: Vector, width: float) -> Vector:
        return np.ones(values.size)
