"""The variables that Akoa 2005 adds, after Vanderbei, to make the Newton matrix quasi-definite."""

import numpy as np
import scipy.sparse as sp

from dcbench.axes.decompositions.base import Split
from dcbench.model.arrays import Matrix, Vector
from dcbench.model.problem import SmoothProgram


class Extended(SmoothProgram):
    """A program with further variables, none negative, and further linear equations.

    With `slack_equations`, each equation c(x) = b becomes c(x) - p = b and p + q = 0: (A.6).
    With `split_free`, each variable without bounds gets x - y + z = 0: (2.20).
    """

    def __init__(self, program: SmoothProgram, *, slack_equations: bool, split_free: bool) -> None:
        self.original = program
        equations = np.flatnonzero((program.row_lower == program.row_upper) & slack_equations)
        free = np.flatnonzero(np.isinf(program.lower) & np.isinf(program.upper) & split_free)
        pairs = equations.size + free.size
        self.n, self.m = program.n + 2 * pairs, program.m + pairs
        first, own = program.n + np.arange(pairs), program.m + np.arange(pairs)
        signs = np.repeat([1.0, -1.0], [equations.size, free.size])
        rows = np.r_[equations, own, own, own[equations.size :]]
        columns = np.r_[first[: equations.size], first, first + pairs, free]
        values = np.r_[-np.ones(equations.size), signs, np.ones(pairs + free.size)]
        self._linear = sp.csr_array((values, (rows, columns)), (self.m, self.n))
        self.lower, self.upper = self.lift(program.lower, 0.0), self.lift(program.upper, np.inf)
        self.row_lower, self.row_upper = (
            np.r_[side, np.zeros(pairs)] for side in (program.row_lower, program.row_upper)
        )

    def lift(self, x: Vector, value: float) -> Vector:
        return np.r_[x, np.full(self.n - x.size, value)]

    def objective(self, x: Vector) -> float:
        return self.original.objective(x[: self.original.n])

    def gradient(self, x: Vector) -> Vector:
        return self.lift(self.original.gradient(x[: self.original.n]), 0.0)

    def constraints(self, x: Vector) -> Vector:
        values = self._linear @ x
        values[: self.original.m] += self.original.constraints(x[: self.original.n])
        return values

    def jacobian(self, x: Vector) -> Matrix:
        return _padded(self.original.jacobian(x[: self.original.n]), (self.m, self.n)) + self._linear

    def hessian(self, x: Vector, multipliers: Vector) -> Matrix:
        inner = self.original.hessian(x[: self.original.n], multipliers[: self.original.m])
        return _padded(inner, (self.n, self.n))


class ExtendedSplit(Split):
    def __init__(self, program: Extended, split: Split) -> None:
        self._n, self._split = program.original.n, split

    def convex_hessian(self, x: Vector, hessian: Matrix) -> Matrix:
        return _padded(self._split.convex_hessian(x[: self._n], hessian[: self._n, : self._n]), hessian.shape)


def _padded(matrix: Matrix, shape: tuple[int, int]) -> Matrix:
    padded = sp.csr_array(matrix, copy=True)
    padded.resize(shape)
    return padded
