"""One move towards the centre of a set: linear programs with cuts, each followed by a line search."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

from dcbench.model.arrays import Vector
from dcbench.model.problem import Polyhedron
from dcbench.model.result import Status
from dcbench.numerics.linear_program import WarmLP
from dcbench.solvers.centres.crossings import Crossings
from dcbench.solvers.centres.domain import Functions
from dcbench.solvers.centres.segment import highest

#: The LP is posed in this multiple of the move, so that its tolerances lie below the thinnest band.
ZOOM = 1e3


@dataclass(frozen=True, eq=False)
class Metric:
    """The box in which a move must stay, and the variables' units in the norm of a gradient."""

    lower: Vector
    upper: Vector
    units: Vector | float = 1.0

    def norms(self, gradients: Vector) -> Vector:
        norms = np.linalg.norm(gradients * self.units, axis=-1)
        return np.where(norms > 0, norms, 1.0)


class Recentring:
    """From x, raise d(t), the least of weights_k G_k(t) / |grad G_k(x)| (chapter IV, section I.1).

    Step 0 maximises the least of the linearisations that `linearised` selects. Each later step adds the
    linearisation of the function that ends the set along the last segment. Every segment starts at x.
    `printed_search` needs x to be in the set, and function 0 to be the level of the objective.
    """

    def __init__(
        self,
        functions: Functions,
        weights: Vector,
        x: Vector,
        metric: Metric,
        linearised: Vector | None = None,
        *,
        printed_search: bool = False,
    ) -> None:
        self._search = self._printed_search if printed_search else self._golden_search
        self._functions, self._weights, self._x, self._metric = functions, weights, x, metric
        values, gradients = functions(x), functions.gradients(x)
        self._norms = metric.norms(gradients)
        self._scales = weights / self._norms
        self.steps = self.evaluations = 0
        #: The best point so far, and its d.
        self.best, self.height = x, float((self._scales * values).min())
        self._at_x, self._normals = self._scales * values, gradients / self._norms[:, None]
        self._kept = kept = np.arange(len(functions)) if linearised is None else np.flatnonzero(linearised)
        self._cost = np.r_[np.zeros(x.size), -1.0]
        self._solution = None
        if np.isfinite(values).all() and np.isfinite(gradients).all():
            rows = np.c_[self._normals, -1 / weights][kept]
            sides = -ZOOM * (values / self._norms)[kept], np.full(kept.size, np.inf)
            box = np.r_[ZOOM * (metric.lower - x), -np.inf], np.r_[ZOOM * (metric.upper - x), np.inf]
            self._lp = WarmLP(Polyhedron(rows, *sides, *box), dual_feasibility_tolerance=1e-10)
            self._solution = self._lp.solve(self._cost)
        #: The multipliers of step 0, one for each function.
        self.multipliers = np.zeros(len(functions))
        if self._solution and self._solution.status is Status.CONVERGED:
            self.multipliers[kept] = self._solution.multipliers

    def lagrangian_gradient(self) -> Vector:
        """With step 0's multipliers for the true ones, where function 0 is the level of the objective."""
        if self.multipliers[0] <= 0:
            return np.full(self._x.size, np.inf)
        descent = self._norms[0] / self.multipliers[0] * (self.multipliers @ self._normals)
        room = np.where(descent > 0, self._metric.upper - self._x, self._x - self._metric.lower)
        return np.where(room > 1e-9, descent, 0.0)

    def move(self, cuts: int) -> Vector:
        """The successor of x after at most this many cuts; x itself if no better point is found."""
        while self._solution and self._solution.status is Status.CONVERGED:
            if self.steps and self._solution.x[-1] <= 0:
                break  # a cut of a nonconvex function has excluded the set
            self.steps += 1
            self._direction = self._solution.x[:-1] / ZOOM
            length, height, end = self._search(self.steps <= cuts)
            if height > self.height:
                self.best, self.height = self._along(length), height
            if self.steps > cuts or height <= 0 or end is None:
                break
            self._cut(self._along(end))
        return self.best

    def _golden_search(self, find_end: bool) -> tuple[float, float, float | None]:
        """The best length, its d, and the length at which the set ends, if the segment leaves it."""
        length, height = highest(self._distance, float(self._at_x.min()))
        if not find_end or height <= 0 or self._distance(1.0) >= 0:
            return length, height, None
        return length, height, brentq(self._distance, length, 1.0, xtol=1e-9 * length, disp=False)

    def _printed_search(self, find_end: bool) -> tuple[float, float, float | None]:
        slopes = np.full(len(self._functions), np.nan)
        slopes[self._kept] = (self._weights * (self._normals @ self._direction))[self._kept]
        found = Crossings(self._scaled, self._at_x, slopes)
        self.evaluations += found.full_evaluations
        return found.length, found.height, found.end if find_end and found.end < 1 else None

    def _along(self, length: float) -> Vector:
        return np.minimum(
            np.maximum(self._x + length * self._direction, self._metric.lower), self._metric.upper
        )

    def _scaled(self, length: float) -> Vector:
        # Where a function is undefined, the set has ended.
        return np.fmax(self._scales * self._functions(self._along(length)), -1e100)

    def _distance(self, length: float) -> float:
        self.evaluations += 1
        return float(self._scaled(length).min())

    def _cut(self, point: Vector) -> None:
        values = self._functions(point)
        k = int(np.argmin(values / self._norms))
        gradient = self._functions.gradients(point)[k]
        norm, self._solution = self._metric.norms(gradient), None
        if np.isfinite(at_x := values[k] + gradient @ (self._x - point)):
            self._lp.add_row(np.r_[gradient / norm, -1 / self._weights[k]], -ZOOM * at_x / norm, np.inf)
            self._solution = self._lp.solve(self._cost)
