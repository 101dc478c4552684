"""Finds out, once a method has failed, whether the problem has no solution."""

from dataclasses import replace

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import largest
from dcbench.model.lcp import LCP, ComplementarityProgram
from dcbench.model.monitor import Monitor
from dcbench.model.problem import Polyhedron
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.result import Outcome, Status
from dcbench.numerics.linear_program import WarmLP
from dcbench.solvers.central.base import joined


def diagnosed(outcome: Outcome, program: QuadraticProgram | LCP, monitor: Monitor) -> Outcome:
    """The outcome, with `infeasible` or `unbounded` for its status if a linear program proves that."""
    if outcome.status not in (Status.STALLED, Status.ITERATION_LIMIT):
        return outcome
    region = (ComplementarityProgram(program) if isinstance(program, LCP) else program).region
    status = WarmLP(region).solve(np.zeros(program.n), monitor.remaining).status
    if status is Status.INFEASIBLE:
        return replace(outcome, status=status, message="no point meets the constraints")
    if status is Status.CONVERGED and isinstance(program, QuadraticProgram) and _has_ray(program, monitor):
        return replace(
            outcome, status=Status.UNBOUNDED, message="the objective falls without end along a ray"
        )
    if outcome.status is Status.STALLED:
        return replace(outcome, message=joined(outcome.message, "no step makes progress"))
    return outcome


def _has_ray(program: QuadraticProgram, monitor: Monitor) -> bool:
    """Whether some direction stays feasible, meets no curvature and goes downhill."""
    flat = np.zeros(program.n)
    cone = Polyhedron(
        sp.vstack([sp.csr_array(program.A), sp.csr_array(program.Q) / (largest(program.Q) or 1.0)]),
        np.r_[np.where(np.isfinite(program.row_lower), 0.0, -np.inf), flat],
        np.r_[np.where(np.isfinite(program.row_upper), 0.0, np.inf), flat],
        np.where(np.isfinite(program.lower), 0.0, -1.0),
        np.where(np.isfinite(program.upper), 0.0, 1.0),
    )
    found = WarmLP(cone).solve(program.c, monitor.remaining)
    return found.status is Status.CONVERGED and float(program.c @ found.x) < -1e-7 * largest(program.c)
