"""The three programs of Akoa 2005, section 3.8.2, whose zeros are the solutions of an LCP."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np
import scipy.sparse as sp

from dcbench.axes.formulations.base import Formulated, Formulation
from dcbench.model.arrays import Vector
from dcbench.model.lcp import LCP, ComplementarityProgram
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram


@dataclass(frozen=True, kw_only=True)
class _OfLCP(Formulation):
    program: ClassVar[type[Problem]] = QuadraticProgram

    def yields(self, kind: type[Problem]) -> type[Problem] | None:
        return self.program if issubclass(kind, LCP) else None


@dataclass(frozen=True, kw_only=True)
class Bilinear(_OfLCP):
    """(QP1): minimise x'w over Mx - w = -q, x >= 0, w >= 0."""

    def apply(self, problem: LCP) -> Formulated:
        n, identity = problem.n, sp.eye_array(problem.n)

        def lift(x: Vector) -> Vector:
            return np.concatenate([x, problem.slack(x)])

        pairing = sp.block_array([[None, identity], [identity, None]])
        rows = sp.hstack([problem.M, -identity]) if sp.issparse(problem.M) else np.c_[problem.M, -np.eye(n)]
        start = None if problem.start is None else lift(problem.start)
        program = QuadraticProgram(pairing, np.zeros(2 * n), rows, -problem.q, -problem.q, 0.0, start=start)
        return Formulated(program, recover=lambda z: z[:n], lift=lift)


@dataclass(frozen=True, kw_only=True)
class Gap(_OfLCP):
    """(QP2): minimise x'(Mx + q) over Mx + q >= 0, x >= 0. Algorithm 3.8.3 drops the linear term in error."""

    def apply(self, problem: LCP) -> Formulated:
        M, q = problem.M, problem.q
        return Formulated(QuadraticProgram(M + M.T, q, M, row_lower=-q, lower=0.0, start=problem.start))


@dataclass(frozen=True, kw_only=True)
class Concave(_OfLCP):
    """(QP3): minimise the sum of min(x_i, w_i) over the same region as (QP2)."""

    program: ClassVar[type[Problem]] = ComplementarityProgram

    def apply(self, problem: LCP) -> Formulated:
        return Formulated(ComplementarityProgram(problem))
