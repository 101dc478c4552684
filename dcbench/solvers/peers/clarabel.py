"""Clarabel, for convex QPs and for any program with a method `conic_form()`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
import scipy.sparse as sp

from dcbench.model.conic import Cone, ConicForm
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.result import Outcome, Status
from dcbench.numerics.definite import require_convex
from dcbench.solvers.base import Iterative, Task

_STATUSES = {
    "Solved": Status.CONVERGED,
    "AlmostSolved": Status.CONVERGED,
    "PrimalInfeasible": Status.INFEASIBLE,
    "AlmostPrimalInfeasible": Status.INFEASIBLE,
    "DualInfeasible": Status.UNBOUNDED,
    "AlmostDualInfeasible": Status.UNBOUNDED,
    "MaxIterations": Status.ITERATION_LIMIT,
    "MaxTime": Status.TIME_LIMIT,
}


def quadratic_form(program: QuadraticProgram) -> ConicForm:
    """Each equation becomes a row of the zero cone, and each other finite side a nonnegative row."""
    require_convex(program.Q)
    rows = sp.vstack([sp.csr_array(program.A), sp.eye_array(program.n)], format="csr")
    lower, upper = np.r_[program.row_lower, program.lower], np.r_[program.row_upper, program.upper]
    equal = np.flatnonzero(lower == upper)
    above, below = (np.flatnonzero(np.isfinite(side) & (lower < upper)) for side in (upper, lower))
    chosen, signs = np.r_[equal, above, below], np.repeat([1.0, -1.0], [equal.size + above.size, below.size])
    return ConicForm(
        program.c,
        sp.diags_array(signs) @ rows[chosen],
        np.r_[upper[equal], upper[above], -lower[below]],
        (Cone("zero", equal.size), Cone("nonnegative", above.size + below.size)),
        program.Q,
        program.constant,
        multipliers=lambda v, z: -np.bincount(chosen, signs * z, lower.size)[: program.m],
    )


@dataclass(frozen=True, kw_only=True)
class Clarabel(Iterative):
    accepts: ClassVar[tuple[type[Problem], ...]] = (QuadraticProgram,)
    requires: ClassVar[dict[str, str]] = {"clarabel": "peers"}
    tolerance: float = 1e-8
    max_iterations: int = 200
    #: Whether it splits sparse semidefinite cones, as it does by default.
    chordal: bool = True

    def applies_to(self, kind: type[Problem]) -> bool:
        return super().applies_to(kind) or hasattr(kind, "conic_form")

    def prepare(self, task: Task) -> Callable[[], Outcome]:
        import clarabel

        program, monitor = task.program, task.monitor
        form = program.conic_form() if hasattr(program, "conic_form") else quadratic_form(program)
        classes = {
            "zero": clarabel.ZeroConeT,
            "nonnegative": clarabel.NonnegativeConeT,
            "second_order": clarabel.SecondOrderConeT,
            "semidefinite": clarabel.PSDTriangleConeT,
        }
        cones = [classes[cone.kind](int(cone.size)) for cone in form.cones if cone.size]
        hessian = sp.csc_array((form.c.size,) * 2) if form.P is None else sp.triu(form.P, format="csc")
        rows = sp.csc_array(form.A)
        rows.sum_duplicates()
        settings = clarabel.DefaultSettings()
        settings.verbose, settings.max_threads, settings.max_iter = False, 1, self.max_iterations
        settings.tol_feas = settings.tol_gap_abs = settings.tol_gap_rel = self.tolerance
        settings.chordal_decomposition_enable = self.chordal
        for name, value in form.settings.items():
            setattr(settings, name, value)

        def solve() -> Outcome:
            # Scaling and the symbolic factorisation happen here, on the clock, as they do for our solvers.
            solver = clarabel.DefaultSolver(hessian, form.c, rows, form.b, cones, settings)
            solver.set_termination_callback(lambda info: monitor.interruption() is not None)
            found = solver.solve()
            word = str(found.status)
            status = _STATUSES.get(word) or monitor.interruption() or Status.STALLED
            message = "" if word == "Solved" else f"Clarabel: {word}"
            if status in (Status.INFEASIBLE, Status.UNBOUNDED):  # its vectors are then a ray, not a point
                return Outcome(None, status, found.iterations, message=message)
            v, z = np.array(found.x), np.array(found.z)
            return Outcome(
                form.point(v, z),
                status,
                found.iterations,
                multipliers=form.multipliers(v, z),
                message=message,
            )

        return solve

    def run(self, task: Task) -> Outcome:
        return self.prepare(task)()
