"""A strictly feasible point by the Ye-Lustig variant of Karmarkar's method (Djeffal 2013, appendix)."""

import math
from dataclasses import dataclass
from typing import ClassVar, Literal

import numpy as np
import scipy.sparse as sp

from dcbench.axes.formulations.base import Formulated
from dcbench.axes.starts.base import Start
from dcbench.model.arrays import Matrix, Vector
from dcbench.model.errors import require
from dcbench.model.lcp import LCP
from dcbench.model.monitor import Monitor
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.numerics.null_space import NullSpace, with_columns
from dcbench.numerics.orthant_form import OrthantForm

#: A residual this small, relative to the terms of its row, is rounding.
ROUNDING = 1e-13
#: The search gives up when a step lowers the artificial variable by less than this share.
LEAST_PROGRESS = 1e-7
#: The artificial variable must reach zero before any other has lost this share of its value.
LANDING_SHARE = 0.9


@dataclass(frozen=True, eq=False)
class Search:
    """`ending` is `interior` at a strictly feasible point, `nearly` at a positive, nearly feasible one."""

    point: Vector
    iterations: int
    ending: Literal["interior", "nearly", "failed"]


@dataclass(frozen=True, kw_only=True)
class YeLustig(Start):
    """Minimises lambda over Ax + lambda (b - Aa) = b, x > 0, from (a, 1).

    In `replay` mode each step is `step_fraction` of the inscribed radius, until lambda < `tolerance`.
    In `safe` mode it is that share of the way to the boundary, and lambda is taken to exactly zero as soon as
    x can stay positive. Where that never happens, there is no interior.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (QuadraticProgram, LCP)
    mode: Literal["safe", "replay"] = "safe"
    step_fraction: float | None = None
    tolerance: float | None = None
    max_iterations: int = 300

    def __post_init__(self) -> None:
        fraction = self.step_fraction
        require(fraction is None or 0 < fraction < 1, f"step_fraction must be in (0, 1), not {fraction}")
        require(
            self.tolerance is None or self.tolerance > 0, f"tolerance must be positive, not {self.tolerance}"
        )

    def point(self, formulated: Formulated, rng: np.random.Generator) -> Vector:
        program = formulated.program
        if isinstance(program, LCP):
            found = self.for_lcp(program, np.ones(program.n))
            x = found.point[: program.n]
        else:
            assert isinstance(program, QuadraticProgram)
            form = OrthantForm(program)
            found = self.search(form.A, form.b, np.ones(form.n), form.free)
            x = form.point(found.point)
        require(found.ending != "failed", "no interior point: the Ye-Lustig start finds no feasible point")
        return x

    def for_lcp(self, problem: LCP, first: Vector, monitor: Monitor | None = None) -> Search:
        """A search for (x, w) > 0 with w = Mx + q."""
        x = np.where(first > 0, first, 1.0)
        slack = problem.slack(x)
        return self._run(
            problem.M, -problem.q, x, np.where(slack > 0, slack, np.maximum(1.0, -slack)), monitor
        )

    def search(
        self, A: Matrix, b: Vector, first: Vector, free: int = 0, monitor: Monitor | None = None
    ) -> Search:
        """A search for Ax = b with x[free:] > 0. Each free variable is a difference of two positive ones."""
        head, tail = first[:free], np.where(first[free:] > 0, first[free:], 1.0)
        split = np.r_[1 + head.clip(0), 1 + (-head).clip(0), tail]
        found = self._run(
            sp.hstack([A[:, :free], -A[:, :free], A[:, free:]], format="csr"), b, split, None, monitor
        )
        joined = np.r_[found.point[:free] - found.point[free : 2 * free], found.point[2 * free :]]
        return Search(joined, found.iterations, found.ending)

    def _run(self, A: Matrix, b: Vector, a: Vector, slack: Vector | None, monitor: Monitor | None) -> Search:
        """Solves Ax = b, or Ax - w = b if a first `slack` w is given."""
        safe, n, w = self.mode == "safe", a.size, np.zeros(0) if slack is None else slack
        tolerance = self.tolerance or (1e-10 if safe else 1e-6)
        fraction = self.step_fraction or (0.7 if safe else 0.9)
        residual = b - A @ a + (0.0 if slack is None else slack)
        if (np.abs(residual) <= ROUNDING * (abs(A) @ a + np.abs(b))).all():
            return Search(np.r_[a, w], 0, "interior")
        space = NullSpace(with_columns(A, residual, -b), slacks=slack is not None)
        # u is (x, lambda, 1, w): the entry 1 makes the equations homogeneous.
        u, others = np.r_[a, 1.0, 1.0, w], np.r_[:n, n + 2 : n + 2 + w.size]
        cost = np.r_[np.zeros(n), 1.0, -1.0, np.zeros(w.size)]
        for iteration in range(self.max_iterations):
            if u[n] < tolerance:
                return Search(u[others], iteration, "nearly")
            fall = None if monitor and monitor.interruption() else space.project(u, cost)
            if fall is None or not fall[n] - fall[n + 1] > LEAST_PROGRESS * np.abs(fall).max():
                return Search(u[others], iteration, "failed")
            if safe and np.delete(fall, n).max() < LANDING_SHARE * fall[n]:
                u = u * (1 - fall / fall[n])
                return Search(u[others] / u[n + 1], iteration + 1, "interior")
            inscribed = math.sqrt(u.size / (u.size - 1)) / np.linalg.norm(fall)
            before, u = u[n], u * (1 - fraction * (1 / fall.max() if safe else inscribed) * fall)
            u /= u[n + 1]
            if u[n] > (1 - LEAST_PROGRESS) * before:
                return Search(u[others], iteration + 1, "failed")
        return Search(u[others], self.max_iterations, "failed")
