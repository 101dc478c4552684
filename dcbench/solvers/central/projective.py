"""The projective method for monotone LCPs: section 3.2 of Djeffal 2013, with slacks."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from dcbench.model.arrays import Vector
from dcbench.model.lcp import LCP
from dcbench.model.monitor import Monitor
from dcbench.model.result import Outcome, Status
from dcbench.numerics.null_space import NullSpace, with_columns
from dcbench.solvers.central.base import require_share
from dcbench.solvers.central.monotone import MonotoneSolver
from dcbench.solvers.central.simplex_step import StepRule, simplex_step


@dataclass(frozen=True, kw_only=True)
class Projective(MonotoneSolver):
    """Minimises x'w over w = Mx + q, linearised after Karmarkar's transformation of (x, 1, w).

    `step` and `step_fraction` give beta: see `simplex_step`. `replay` stops on x'w alone.
    """

    needs_interior: ClassVar[bool] = True
    tolerances: ClassVar[dict[str, float]] = {"safe": 1e-7, "replay": 1e-6}
    step: StepRule = "potential"
    step_fraction: float = 0.99

    def __post_init__(self) -> None:
        super().__post_init__()
        require_share("step_fraction", self.step_fraction)

    def follow(self, problem: LCP, x: Vector, w: Vector, monitor: Monitor) -> Outcome:
        space = NullSpace(with_columns(problem.M, problem.q), slacks=True)
        status, iterations, began, projecting = Status.CONVERGED, 0, monitor.elapsed, 0.0
        monitor.record(x, objective=(gap := float(x @ w)))
        while not (self.solved(problem, x, gap) if self.safe else gap < self.accuracy):
            if stop := self.interruption(monitor, iterations):
                status = stop
                break
            shares, before = x * w / gap, monitor.elapsed
            gradient = np.r_[shares, -1.0, shares]
            # The centre lies in the null space, so the simplex's own row only takes away the mean.
            fall = space.project(np.r_[x, 1.0, w], gradient - gradient.mean())
            projecting += monitor.elapsed - before
            if fall is None or (following := self._advance(x, w, shares, fall)) is None:
                status = Status.STALLED
                break
            (x, w), iterations = following, iterations + 1
            monitor.record(x, objective=(gap := float(x @ w)))
        share = projecting / (monitor.elapsed - began) if projecting else 0.0
        return Outcome(x, status, iterations, extras={"projection_share_of_seconds": share})

    def _advance(self, x: Vector, w: Vector, shares: Vector, fall: Vector) -> tuple[Vector, Vector] | None:
        n = x.size
        of_x, of_one, of_w = fall[:n], fall[n], fall[n + 1 :]
        slope, curvature = shares @ (of_x + of_w), shares @ (of_x * of_w)
        length = simplex_step(
            self.step,
            self.step_fraction,
            fall,
            lambda t: (1 - t * slope + t * t * curvature) / (1 - t * of_one),
        )
        one = 1 - length * of_one
        return (x * (1 - length * of_x) / one, w * (1 - length * of_w) / one) if length else None
