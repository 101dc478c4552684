"""Karmarkar's method for linear programs: section 3.1 of Djeffal 2013."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.model.errors import require
from dcbench.model.monitor import Monitor
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.result import Outcome, Status
from dcbench.numerics.matrices import dense
from dcbench.numerics.null_space import NullSpace, with_columns
from dcbench.numerics.orthant_form import OrthantForm
from dcbench.solvers.base import Task
from dcbench.solvers.central.base import TwoModes, require_share
from dcbench.solvers.central.diagnosis import diagnosed
from dcbench.solvers.central.infeasible import fixed_outcome
from dcbench.solvers.central.newton import Point
from dcbench.solvers.central.simplex_step import StepRule, simplex_step

#: Below this the artificial variable says nothing more about the residuals.
EXHAUSTED = 1e-22


@dataclass(frozen=True, kw_only=True)
class Karmarkar(TwoModes):
    """Minimises c'u over Bu = 0 and the simplex, from its centre, where the least value is zero.

    `replay` needs a program in that form, and stops on c'u. `safe` takes any LP, and gives that form to its
    optimality conditions with one artificial variable. `step` and `step_fraction` give alpha: see
    `simplex_step`. By default `replay` takes the inscribed step of the theory, and `safe` the search.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (QuadraticProgram,)
    tolerances: ClassVar[dict[str, float]] = {"safe": 1e-8, "replay": 1e-6}
    step: StepRule | None = None
    step_fraction: float = 0.25

    def __post_init__(self) -> None:
        super().__post_init__()
        require_share("step_fraction", self.step_fraction)

    def run(self, task: Task) -> Outcome:
        require(not largest(task.program.Q), "not linear: Karmarkar's method solves linear programs only")
        if not self.safe:
            return self._on_simplex(task.program, task.monitor)
        form = OrthantForm(task.program, equilibrate=True)
        if not form.jacobian.shape[1]:
            return fixed_outcome(form, task)
        return diagnosed(self._on_conditions(form, task.monitor), task.program, task.monitor)

    def _iterates(self, rows: Matrix, cost: Vector) -> Iterator[Vector]:
        """From the centre on, for as long as a step makes progress."""
        space, u = NullSpace(rows), np.full(cost.size, 1 / cost.size)
        rule = self.step or ("potential" if self.safe else "inscribed")
        while True:
            yield u
            shares = cost * u / (cost @ u)
            if (fall := space.project(u, shares - shares.mean())) is None:
                return
            if not (length := simplex_step(rule, self.step_fraction, fall, _linear(shares @ fall))):
                return
            u = u * (1 - length * fall)
            u /= u.sum()

    def _on_simplex(self, program: QuadraticProgram, monitor: Monitor) -> Outcome:
        A, b = dense(program.A), program.row_lower
        sums = (A == 1).all(axis=1) & (b == 1)
        rows = A[~sums]
        shaped = (
            sums.any() and (b == program.row_upper).all() and not b[~sums].any() and not program.lower.any()
        )
        centred = (program.upper >= 1).all() and largest(rows.sum(axis=1)) <= 1e-12 * largest(rows)
        require(shaped and centred, "replay needs Karmarkar's form: Ax = 0, Ae = 0, e'x = 1, x >= 0")
        cost = program.c + program.constant
        for iterations, x in enumerate(self._iterates(rows, cost)):
            monitor.record(x, objective=float(cost @ x))
            require(cost @ x > -self.accuracy, "replay needs the least value to be 0, and it is negative")
            if (
                stop := Status.CONVERGED
                if cost @ x < self.accuracy
                else self.interruption(monitor, iterations)
            ):
                return Outcome(x, stop, iterations)
        return Outcome(x, Status.STALLED, iterations, message="replay needs the least value to be 0")

    def _on_conditions(self, form: OrthantForm, monitor: Monitor) -> Outcome:
        """Ax = b, A'y + s = c and c'x = b'y, with each free variable a difference of two positive ones."""
        n, m, free = form.n, form.m, form.free
        unit, price = max(1.0, largest(form.b)), max(1.0, largest(form.c))
        b, c, slacks = form.b / unit, form.c / price, sp.eye_array(n, format="csc")[:, free:]
        gap = sp.csr_array(c[None]), sp.csr_array(-b[None]), None
        conditions = sp.block_array([[form.A, None, None], [None, form.transpose, slacks], gap], format="csc")
        split = np.r_[:free, n : n + m]
        rows, sides = sp.hstack([conditions, -conditions[:, split]], format="csr"), np.r_[b, c, 0.0]
        cost = np.r_[np.zeros(rows.shape[1]), 1.0, 0.0]
        best, status = None, Status.STALLED
        for iterations, u in enumerate(
            self._iterates(with_columns(rows, sides - rows.sum(axis=1), -sides), cost)
        ):
            joint, negative = np.split(u[:-2] / u[-1], [conditions.shape[1]])
            joint[split] -= negative
            point = Point(form, unit * joint[:n], price * joint[n : n + m], price * joint[n + m :])
            point.record(monitor)
            best = point if best is None or point.error < best.error else best
            if (
                stop := Status.CONVERGED
                if point.error <= self.accuracy
                else self.interruption(monitor, iterations)
            ):
                status = stop
            if stop or u[-2] < EXHAUSTED:
                break
        assert best is not None
        return best.outcome(status, iterations)


def _linear(slope: float) -> Callable[[float], float]:
    return lambda length: 1 - slope * length
