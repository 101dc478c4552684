"""N4MCL0: the linearised method of centres, for inequalities within a finite box."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from dcbench.model.arrays import Vector
from dcbench.model.errors import require
from dcbench.model.result import Outcome, Status
from dcbench.solvers.base import Task
from dcbench.solvers.centres.domain import equalities, inequalities
from dcbench.solvers.centres.phases import NO_INTERIOR, Centres, Stop, Walk, is_stable

NO_PROGRESS = "no better interior point was found: the objective is at its rounding, or the set is flat"


@dataclass(frozen=True, kw_only=True)
class N4MCL0(Centres):
    """Chapter IV, part I. Every iterate of phase 2 is feasible and better than the last.

    The thesis stops when the objective is stable to `tolerance`, which `stationarity=None` gives. That
    leaves the gradient near 1e-4, so by default the KKT error must be below `stationarity` too.
    """

    max_iterations: int = 200
    nearly_active: float | None = 10.0
    stationarity: float | None = 5e-7

    def run(self, task: Task) -> Outcome:
        program, walls = task.program, inequalities(task.program)
        flat = "N4MCL0 needs an interior point, and an equality leaves none; try n4mcl1_safe"
        require(not len(equalities(program)), flat)
        walk = Walk(self, task)
        extras: dict[str, float] = {"inequalities": len(walls), "phase1_iterations": walk.enter(walls)}
        if walk.status is not Status.CONVERGED:
            return Outcome(
                walk.x, walk.status, message=NO_INTERIOR * (walk.status is Status.STALLED), extras=extras
            )
        values, steps = [program.objective(walk.x)], []
        task.monitor.record(walk.x, objective=values[0])
        for recentring in walk.descend(walls, Stop(self.max_iterations, self.tolerance, self.stationarity)):
            values.append(program.objective(walk.x))
            steps.append(recentring.steps)
            task.monitor.record(walk.x, objective=values[-1], steps=recentring.steps)
        stable = (k for k, pair in enumerate(pairwise(values), 1) if is_stable(*pair, self.tolerance))
        ratios = _error_ratios(np.array(values))
        known = ratios[np.isfinite(ratios)]
        extras |= {
            "stable_iterations": next(stable, np.nan),
            "fewest_steps": min(steps, default=0),
            "most_steps": max(steps, default=0),
            "linear_programs": walk.linear_programs,
            "evaluations_per_step": walk.evaluations / max(1, walk.linear_programs),
            "median_ratio": float(np.median(known)) if known.size else np.nan,
        }
        message = NO_PROGRESS * (walk.status is Status.STALLED)
        return Outcome(
            walk.x, walk.status, len(steps), message=message, extras=extras, arrays={"ratios": ratios}
        )


def _error_ratios(values: Vector) -> Vector:
    """The rates of Table 2, with the last value for the optimum. As there, the first point has k = 1."""
    errors = np.r_[np.nan, values[:-1] - values[-1]]
    return np.divide(errors[1:], errors[:-1], out=np.full(errors[1:].size, np.nan), where=errors[:-1] > 0)
