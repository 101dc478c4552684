"""The weighted short-step method for monotone LCPs: section 3.3 of Djeffal 2013."""

from dataclasses import dataclass
from typing import ClassVar, Literal

import numpy as np

from dcbench.model.arrays import Vector
from dcbench.model.lcp import LCP
from dcbench.model.monitor import Monitor
from dcbench.model.result import Outcome, Status
from dcbench.numerics.shifted import shifted_solver
from dcbench.solvers.central.base import (
    LEAST_STEP,
    TO_BOUNDARY,
    centring_weights,
    longest_step,
    require_share,
    short_reduction,
)
from dcbench.solvers.central.monotone import MonotoneSolver


def proximity(products: Vector, weights: Vector) -> float:
    """|v^-3 - v|, the measure that the thesis's examples print."""
    scaled = np.sqrt(products / (np.mean(weights * products) * weights))
    return float(np.linalg.norm(scaled**-3 - scaled))


@dataclass(frozen=True, kw_only=True)
class ShortStep(MonotoneSolver):
    """Newton steps on (xw)^2 = (mu r)^2, which is (30), with mu lowered by the share `reduction` (theta).

    With `weighted`, r puts the start on the path; otherwise r = e. `replay` takes full steps wherever they
    lead, and stops on mu. `update` chooses between the two values of mu that the printed algorithm equates.
    """

    needs_interior: ClassVar[bool] = False
    tolerances: ClassVar[dict[str, float]] = {"safe": 1e-7, "replay": 1e-5}
    weighted: bool = True
    reduction: float | None = None
    update: Literal["adaptive", "geometric"] = "adaptive"

    def __post_init__(self) -> None:
        super().__post_init__()
        require_share("reduction", self.reduction)

    def follow(self, problem: LCP, x: Vector, w: Vector, monitor: Monitor) -> Outcome:
        solve, products, ones = shifted_solver(problem.M), x * w, np.ones(problem.n)
        weights = centring_weights(products) if self.weighted else ones
        extras = {
            "proximity": proximity(products, weights),
            "unweighted_proximity": proximity(products, ones),
        }
        keep, mu = 1 - (self.reduction or short_reduction(problem.n)), float(np.mean(weights * products))
        bound = np.ceil(np.log(mu / self.accuracy)) / (1 - keep)
        status, iterations, left = Status.CONVERGED, 0, False
        monitor.record(x, objective=products.sum())
        while not (self.solved(problem, x, products.sum()) if self.safe else mu <= self.accuracy):
            if stop := self.interruption(monitor, iterations):
                status = stop
                break
            target = keep * mu * weights
            centring = (target * (target / products) - products) / 2
            residual = problem.slack(x) - w
            dx = solve(w / x, centring / x - residual)
            if dx is None or not np.isfinite(dx).all():
                status = Status.STALLED
                break
            dw = (centring - w * dx) / x
            length = (
                min(1.0, TO_BOUNDARY * min(longest_step(x, dx), longest_step(w, dw))) if self.safe else 1.0
            )
            if not length >= LEAST_STEP:
                status = Status.STALLED
                break
            x, w, iterations = x + length * dx, w + length * dw, iterations + 1
            products, left = x * w, left or min(x.min(), w.min()) < 0
            mu = keep * mu if self.update == "geometric" else float(np.mean(weights * products))
            monitor.record(x, objective=products.sum())
        extras |= {"mu": mu, "left_orthant": int(left)} | self.against_bound(iterations, bound)
        return Outcome(
            x, status, iterations, message="the iterates left the orthant" if left else "", extras=extras
        )
