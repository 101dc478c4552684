"""A smooth program as the Newton methods see it."""

from dataclasses import dataclass

import numpy as np

from dcbench.axes.decompositions.base import Split
from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.model.problem import LinearlyConstrained, SmoothProgram
from dcbench.numerics.matrices import row_sizes, scale_rows, submatrix

LARGEST_SLOPE = 100.0
LEAST_SCALE = 1e-8
#: Curved inequalities are widened by this share of their sides, so that they leave an interior.
WIDENING = 1e-9


@dataclass(frozen=True, eq=False)
class Iterate:
    """Variables v, the rows' multipliers, and one multiplier for each finite bound."""

    v: Vector
    multipliers: Vector
    duals: Vector


def _scales(slopes: Vector) -> Vector:
    finite = np.where(np.isfinite(slopes), slopes, 0.0)
    return np.maximum(LEAST_SCALE, LARGEST_SLOPE / np.maximum(LARGEST_SLOPE, finite))


class StandardForm:
    """Minimise f(v) subject to residual(v) = 0 and distances(v) >= 0.

    v holds the variables that are not fixed, then one slack for each row that is not an equation.
    The objective and the rows are scaled down so that no slope at the start exceeds 100.
    """

    def __init__(self, program: SmoothProgram, start: Vector) -> None:
        self.program, self.is_linear = program, isinstance(program, LinearlyConstrained)
        self._base = np.clip(start, program.lower, program.upper)
        # A box within rounding of a point has no interior to work in.
        self.free = np.flatnonzero(program.upper - program.lower > 1e-14 * np.abs(self._base))
        self.slacked = np.flatnonzero(program.row_lower < program.row_upper)
        self.n, self.m = self.free.size, program.m
        self.row_scale = _scales(row_sizes(program.jacobian(self._base)))
        self.scale = float(_scales(np.array(largest(program.gradient(self._base)))))
        self._sides = np.where(program.row_lower < program.row_upper, 0.0, program.row_lower * self.row_scale)
        low, high = program.row_lower, program.row_upper
        if not self.is_linear:
            low, high = low - WIDENING * np.maximum(1, abs(low)), high + WIDENING * np.maximum(1, abs(high))
        self.lower = np.r_[program.lower[self.free], (low * self.row_scale)[self.slacked]]
        self.upper = np.r_[program.upper[self.free], (high * self.row_scale)[self.slacked]]
        # What the residuals are measured in: max(1, |side|) of the unscaled row.
        self._row_units = np.maximum(self.row_scale, np.abs(self._sides))
        below, above = np.flatnonzero(np.isfinite(self.lower)), np.flatnonzero(np.isfinite(self.upper))
        self._bounded = np.r_[below, above]
        self._signs = np.r_[np.ones(below.size), -np.ones(above.size)]
        self._bounds = np.r_[self.lower[below], self.upper[above]]
        self._inner = np.nextafter(self.lower, np.inf), np.nextafter(self.upper, -np.inf)
        self._jacobians = self._hessians = (None, None, None)

    def variables(self, x: Vector) -> Vector:
        """v for a point of the program, each slack at its row's value."""
        return np.r_[x[self.free], (self.row_scale * self.program.constraints(x))[self.slacked]]

    def point(self, v: Vector) -> Vector:
        if self._all_free:
            return v[: self.n]
        x = self._base.copy()
        x[self.free] = v[: self.n]
        return x

    def reset_slacks(self, v: Vector, residual: Vector) -> None:
        """Move each slack to its row's value where that keeps half of its distances, in both arrays."""
        exact = v.copy()
        exact[self.n :] += residual[self.slacked]
        too_near = self.bound_sums(~(self.distances(exact) >= self.distances(v) / 2))[self.n :] > 0
        v[self.n :] = np.where(too_near, v[self.n :], exact[self.n :])
        residual[self.slacked] *= too_near

    def first_multipliers(self, duals: Vector) -> Vector:
        """Inequalities take their bounds' multipliers, so that the first Hessian knows how they curve."""
        multipliers = np.zeros(self.m)
        if not self.is_linear:
            multipliers[self.slacked] = self.bound_forces(duals)[self.n :]
        return multipliers

    def inside(self, v: Vector) -> Vector:
        """v, moved off any bound that rounding has put it on."""
        return np.minimum(np.maximum(v, self._inner[0]), self._inner[1])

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

    def infeasibility(self, v: Vector, residual: Vector) -> float:
        units = self._row_units.copy()
        units[self.slacked] = np.maximum(units[self.slacked], np.abs(v[self.n :]))
        return largest(residual / units)

    def jacobian(self, v: Vector) -> Matrix:
        """The rows' Jacobian in the variables alone; the slacks' part is implied."""
        raw = self.program.jacobian(self.point(v))
        if raw is not self._jacobians[0]:
            scaled = raw if self._all_free else raw[:, self.free]
            scaled = scaled if (self.row_scale == 1).all() else scale_rows(self.row_scale, scaled)
            self._jacobians = raw, scaled, scaled.T
        return self._jacobians[1]

    def hessian(self, at: Iterate, split: Split | None = None) -> Matrix:
        x = self.point(at.v)
        raw = self.program.hessian(x, self.program_multipliers(at.multipliers))
        raw = raw if split is None else split.convex_hessian(x, raw)
        if raw is not self._hessians[0]:
            kept = raw if self._all_free else submatrix(raw, self.free, self.free)
            self._hessians = raw, self.scale * kept, None
        return self._hessians[1]

    def row_steps(self, jacobian: Matrix, step: Vector) -> Vector:
        """The Jacobian of `residual`, times a step."""
        change = jacobian @ step[: self.n]
        change[self.slacked] -= step[self.n :]
        return change

    def row_forces(self, jacobian: Matrix, multipliers: Vector) -> Vector:
        """The transposed Jacobian of `residual`, times the multipliers."""
        transpose = self._jacobians[2] if jacobian is self._jacobians[1] else jacobian.T
        return np.concatenate([transpose @ multipliers, -multipliers[self.slacked]])

    def distances(self, v: Vector) -> Vector:
        return self._signs * (v[self._bounded] - self._bounds)

    def distance_steps(self, step: Vector) -> Vector:
        return self._signs * step[self._bounded]

    def bound_forces(self, duals: Vector) -> Vector:
        """The transposed Jacobian of `distances`, times one number for each bound."""
        return self.bound_sums(self._signs * duals)

    def bound_sums(self, weights: Vector) -> Vector:
        return np.bincount(self._bounded, weights, self.lower.size).astype(float, copy=False)

    @property
    def _all_free(self) -> bool:
        return self.n == self.program.n
