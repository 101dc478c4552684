"""The exact penalty on complementarity as a DC function (Anzi 2009, section 4.3)."""

import math
from dataclasses import replace

import numpy as np

from dcbench.axes.decompositions.base import Split
from dcbench.model.arrays import Vector
from dcbench.model.bilevel_kkt import BilevelKKT
from dcbench.model.result import Status
from dcbench.numerics.linear_program import WarmLP
from dcbench.numerics.solution import Solution

TIE = 1e-9


def penalty_slope(program: BilevelKKT, z: Vector, gamma: float) -> Vector:
    """A supergradient of Psi, the sum of min(z_j, (Dz)_j): minus the theta of (4.16).

    (Dz)_j is a dual's partner, and zero for a primal coordinate, which therefore gets gamma where it is zero.
    """
    primal, duals = z[: program.n_primal], z[program.n_primal :]
    excess = primal[program.partners] - duals
    on_duals = np.where(np.abs(excess) <= TIE, gamma, excess > 0)
    on_primal = np.where(np.abs(primal) <= TIE, gamma, primal < 0)
    on_primal[program.partners] += 1 - on_duals
    return np.r_[on_primal, on_duals]


class RestoringSplit(Split):
    """(4.20): h = -Psi over Z without the leader's rows."""

    def __init__(self, program: BilevelKKT, gamma: float) -> None:
        kept, region = slice(program.m_leader, None), program.region
        sides = region.row_lower[kept]
        self._lp = WarmLP(replace(region, A=region.A[kept], row_lower=sides, row_upper=sides))
        self._program, self._gamma = program, gamma

    def subgradient(self, x: Vector) -> Vector:
        return -penalty_slope(self._program, x, self._gamma)

    def minimise(self, slope: Vector, seconds: float) -> Solution:
        return self._lp.solve(-slope, seconds)


class PenaltySplit(Split):
    """(4.13): h = -c'z - k Psi over Z, where k grows by `step` with every subproblem.

    Where y is a best reply to x, the minimiser's duals give way to the ones that prove it (steps 4 and 5).
    Elsewhere DCA may not stop.
    """

    def __init__(self, program: BilevelKKT, penalty: float, step: float, gamma: float) -> None:
        self._program, self._step, self._gamma = program, step, gamma
        self._lp, self._dual = WarmLP(program.region), WarmLP(program.dual)
        self.penalty, self._is_reply = penalty - step, False
        self._anchor = np.zeros(program.n)
        #: The best bilevel-feasible point met.
        self.best: Vector | None = None

    def subgradient(self, x: Vector) -> Vector:
        self.penalty += self._step
        self._anchor = x
        return -self._program.c - self.penalty * penalty_slope(self._program, x, self._gamma)

    def minimise(self, slope: Vector, seconds: float) -> Solution:
        program, found = self._program, self._lp.solve(-slope, seconds)
        self._is_reply = False
        if found.status is Status.UNBOUNDED:  # k is too small: stay, and try the next
            return replace(found, status=Status.CONVERGED, x=self._anchor)
        if found.status is not Status.CONVERGED:
            return found
        slacks = found.x[program.partners]
        proof = self._dual.solve(np.maximum(slacks, 0.0), seconds)
        self._is_reply = proof.status is Status.CONVERGED and float(slacks @ proof.x) <= program.largest_gap
        if not self._is_reply:
            return found
        z = np.r_[found.x[: program.n_primal], proof.x]
        if self.best is None or program.objective(z) < program.objective(self.best):
            self.best = z
        return replace(found, x=z)

    def stationarity(self, x: Vector, slope: Vector) -> float:
        return math.nan if self._is_reply else math.inf
