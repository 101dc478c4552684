"""A proved lower bound on a convex program, from any point and any multipliers."""

import math

import numpy as np

from dcbench.model.arrays import Matrix, Vector
from dcbench.model.problem import Polyhedron

#: An allowance for rounding, relative to the terms that are summed.
ROUNDING = 1e-13


def _least_products(weights: Vector, lower: Vector, upper: Vector) -> Vector:
    return weights * np.where(weights > 0, lower, np.where(weights < 0, upper, 0.0))


def dual_bound(
    hessian: Matrix | None, cost: Vector, region: Polyhedron, x: Vector, multipliers: Vector
) -> float:
    """A lower bound on z'(hessian)z/2 + cost'z over the region, for a positive semidefinite Hessian or None.

    The objective lies above its tangent at `x`; the multipliers price the rows, and the box takes the rest.
    Neither need be optimal or feasible: an error only weakens the bound. It may be -inf without a finite box.
    """
    has_side = np.isfinite(np.where(multipliers > 0, region.row_lower, region.row_upper))
    prices = np.where(has_side, multipliers, 0.0)
    with np.errstate(all="ignore"):
        curvature = np.zeros(cost.size) if hessian is None else hessian @ x
        reduced = curvature + cost - prices @ region.A
        terms = np.concatenate(
            [
                -x * curvature / 2,
                _least_products(prices, region.row_lower, region.row_upper),
                _least_products(reduced, region.lower, region.upper),
            ]
        )
        bound = float(terms.sum() - ROUNDING * np.abs(terms).sum())
    return bound if math.isfinite(bound) else -math.inf
