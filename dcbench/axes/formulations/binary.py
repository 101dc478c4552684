"""Max-cut and 0-1 programs as continuous programs over [-1, 1]^n with the same optimum."""

from abc import abstractmethod
from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from dcbench.axes.formulations.base import Formulated, Formulation
from dcbench.model.arrays import Vector
from dcbench.model.binary import TwoValued
from dcbench.model.errors import require
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.numerics.eigen import greatest_eigenvalue
from dcbench.numerics.matrices import plus_diagonal

AT_VERTEX = 1e-6


def penalised(spins: QuadraticProgram, rho: Vector | float, concave: bool = False) -> QuadraticProgram:
    """Add the sum of rho_i (u_i^2 - 1) / 2, zero on the vertices. `concave` gives the Hessian to h."""
    hessian = plus_diagonal(spins.Q, rho)
    return QuadraticProgram(
        hessian,
        spins.c,
        spins.A,
        spins.row_lower,
        spins.row_upper,
        *spins.box(),
        constant=spins.constant - np.full(spins.n, rho).sum() / 2,
        start=spins.start,
        concave=-hessian if concave else None,
    )


def concave_form(spins: QuadraticProgram, margin: float) -> QuadraticProgram:
    return penalised(spins, -greatest_eigenvalue(spins.Q) - margin, concave=True)


def rounded(spins: QuadraticProgram, point: Vector) -> Vector:
    """A vertex no worse than `point`. The objective is linear in each variable, which moves downhill."""
    point = point.clip(-1.0, 1.0)
    inside = np.abs(point) < 1 - AT_VERTEX
    point[~inside] = np.sign(point[~inside])
    if inside.any():
        Q = sp.csr_array(spins.Q)
        for i in np.flatnonzero(inside):
            row = slice(Q.indptr[i], Q.indptr[i + 1])
            slope = Q.data[row] @ point[Q.indices[row]] + spins.c[i]
            point[i] = -np.sign(slope) or np.sign(point[i]) or 1.0
    return point


@dataclass(frozen=True, kw_only=True)
class _OverBox(Formulation):
    def yields(self, kind: type[Problem]) -> type[Problem] | None:
        return QuadraticProgram if issubclass(kind, TwoValued) else None

    def apply(self, problem: TwoValued) -> Formulated:
        require(not problem.m, "a 0-1 program with rows has no exact form over the box; use bba_sdp or scip")
        spins = problem.in_spins()
        return Formulated(
            self.program(spins),
            recover=lambda point: problem.from_spins(rounded(spins, point)),
            lift=problem.to_spins,
            sign=1.0 if problem.sense == "min" else -1.0,
        )

    @abstractmethod
    def program(self, spins: QuadraticProgram) -> QuadraticProgram: ...


@dataclass(frozen=True, kw_only=True)
class Multilinear(_OverBox):
    """The objective without its squares. It is linear in each variable, so some vertex is optimal."""

    def program(self, spins: QuadraticProgram) -> QuadraticProgram:
        return spins


@dataclass(frozen=True, kw_only=True)
class Concave(_OverBox):
    """(Q1) of Akoa 2005: the Hessian is shifted to `margin` below concavity, and the constant made good.

    DCA on it is Algorithm 5.2.1 with the decomposition `given`, and Algorithm 5.2.2 with `shift`.
    """

    margin: float = 1e-3

    def __post_init__(self) -> None:
        require(0 <= self.margin < np.inf, f"margin must be finite and not negative, not {self.margin}")

    def program(self, spins: QuadraticProgram) -> QuadraticProgram:
        return concave_form(spins, self.margin)
