"""A smooth program as the Newton methods see it."""

from dataclasses import dataclass

import numpy as np

from dcbench.axes.decompositions.base import Split
from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.model.problem import SmoothProgram
from dcbench.numerics.matrices import row_sizes, scale_rows, submatrix

LARGEST_SLOPE = 100.0


@dataclass(frozen=True, eq=False)
class Iterate:
    """Variables v, the rows' multipliers, and one multiplier for each finite bound."""

    v: Vector
    multipliers: Vector
    duals: Vector


class StandardForm:
    """Minimise f(v) subject to residual(v) = 0 and distances(v) >= 0.

    v holds the variables that are not fixed, then one slack for each row that is not an equation.
    The objective and the rows are scaled down so that no slope at the start exceeds 100.
    """

    def __init__(self, program: SmoothProgram, start: Vector) -> None:
        self.program = program
        self._base = np.clip(start, program.lower, program.upper)
        self.free = np.flatnonzero(program.lower < program.upper)
        self.slacked = np.flatnonzero(program.row_lower < program.row_upper)
        self.n, self.m = self.free.size, program.m
        slopes = row_sizes(program.jacobian(self._base))
        self.row_scale = LARGEST_SLOPE / np.maximum(LARGEST_SLOPE, slopes)
        self.scale = LARGEST_SLOPE / max(LARGEST_SLOPE, largest(program.gradient(self._base)))
        self._sides = np.where(program.row_lower < program.row_upper, 0.0, program.row_lower * self.row_scale)
        self.lower = np.r_[program.lower[self.free], (program.row_lower * self.row_scale)[self.slacked]]
        self.upper = np.r_[program.upper[self.free], (program.row_upper * self.row_scale)[self.slacked]]
        below, above = np.flatnonzero(np.isfinite(self.lower)), np.flatnonzero(np.isfinite(self.upper))
        self._bounded = np.r_[below, above]
        self._signs = np.r_[np.ones(below.size), -np.ones(above.size)]
        self._bounds = np.r_[self.lower[below], self.upper[above]]
        self._jacobians = self._hessians = (None, None)

    def variables(self, x: Vector) -> Vector:
        """v for a point of the program, each slack at its row's value."""
        return np.r_[x[self.free], (self.row_scale * self.program.constraints(x))[self.slacked]]

    def point(self, v: Vector) -> Vector:
        x = self._base.copy()
        x[self.free] = v[: self.n]
        return x

    def program_multipliers(self, multipliers: Vector) -> Vector:
        return multipliers * self.row_scale / self.scale

    def objective(self, v: Vector) -> float:
        return self.scale * self.program.objective(self.point(v))

    def gradient(self, v: Vector) -> Vector:
        slopes = self.scale * self.program.gradient(self.point(v))
        return np.concatenate([slopes[self.free], np.zeros(self.slacked.size)])

    def residual(self, v: Vector) -> Vector:
        values = self.row_scale * self.program.constraints(self.point(v)) - self._sides
        values[self.slacked] -= v[self.n :]
        return values

    def jacobian(self, v: Vector) -> Matrix:
        """The rows' Jacobian in the variables alone; the slacks' part is implied."""
        raw = self.program.jacobian(self.point(v))
        if raw is not self._jacobians[0]:
            self._jacobians = raw, scale_rows(self.row_scale, raw if self._all_free else raw[:, self.free])
        return self._jacobians[1]

    def hessian(self, at: Iterate, split: Split | None = None) -> Matrix:
        x = self.point(at.v)
        raw = self.program.hessian(x, self.program_multipliers(at.multipliers))
        raw = raw if split is None else split.convex_hessian(x, raw)
        if raw is not self._hessians[0]:
            self._hessians = (
                raw,
                self.scale * (raw if self._all_free else submatrix(raw, self.free, self.free)),
            )
        return self._hessians[1]

    def row_forces(self, jacobian: Matrix, multipliers: Vector) -> Vector:
        """The transposed Jacobian of `residual`, times the multipliers."""
        return np.concatenate([multipliers @ jacobian, -multipliers[self.slacked]])

    def distances(self, v: Vector) -> Vector:
        return self._signs * (v[self._bounded] - self._bounds)

    def distance_steps(self, step: Vector) -> Vector:
        return self._signs * step[self._bounded]

    def bound_forces(self, duals: Vector) -> Vector:
        """The transposed Jacobian of `distances`, times one number for each bound."""
        return self.bound_sums(self._signs * duals)

    def bound_sums(self, weights: Vector) -> Vector:
        return np.bincount(self._bounded, weights, self.lower.size).astype(float)

    @property
    def _all_free(self) -> bool:
        return self.n == self.program.n
