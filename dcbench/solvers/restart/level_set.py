"""Points of the ellipsoid sum curvature_i w_i^2 = 1 (Akoa 2005, section 7.2).

This is a level set in the basis of its axes. Every other level set is a multiple of it, and so are the
points found here. Each has few entries, so they are the rows of a sparse matrix.
"""

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector

BISECTIONS = 80


def axis_ends(curvatures: Vector) -> Matrix:
    """The 2n points (7.3), in the order of their signed distances from the centre."""
    n, lengths = curvatures.size, 1 / np.sqrt(curvatures)
    signed = np.concatenate([lengths, -lengths])
    order = np.argsort(signed, kind="stable")
    return sp.csr_array((signed[order], (np.arange(2 * n), order % n)), shape=(2 * n, n))


def project(points: Matrix, curvatures: Vector) -> Matrix:
    """The nearest point of the ellipsoid to each row, which must not lie outside it: (CQP).

    This trust-region problem has the solution w_i = p_i / (1 - mu curvature_i), for a mu between 0 and the
    reciprocal of the greatest curvature. If even that falls short, the shortest axis makes up the rest.
    """
    listed, count, shortest = sp.coo_array(points), points.shape[0], int(curvatures.argmax())
    own = curvatures[listed.col]
    ratios = own / curvatures[shortest]

    def stretched(gaps: Vector) -> Vector:  # a gap is 1 - mu times the greatest curvature
        return listed.data / (1 - ratios + ratios * gaps[listed.row])

    def levels(entries: Vector) -> Vector:
        return np.bincount(listed.row, own * entries**2, count)

    outside, inside = np.zeros(count), np.ones(count)
    for _ in range(BISECTIONS):
        middle = (outside + inside) / 2
        is_inside = levels(stretched(middle)) <= 1
        outside, inside = np.where(is_inside, outside, middle), np.where(is_inside, middle, inside)
    entries, hard = stretched(inside), np.flatnonzero(outside == 0)
    rest = np.sqrt(np.maximum(0.0, 1 - levels(entries)[hard]) / curvatures[shortest])
    places = np.r_[listed.row, hard], np.r_[listed.col, np.full(hard.size, shortest)]
    return sp.csr_array((np.r_[entries, rest], places), shape=points.shape)


def _midpoints(points: Matrix) -> Matrix:
    return (points + points[np.roll(np.arange(points.shape[0]), -1)]) / 2


def refine(points: Matrix, curvatures: Vector) -> Matrix:
    """One round of Algorithm 7.2.1: after each point comes the projection of its midpoint with the next."""
    both = sp.vstack([points, project(_midpoints(points), curvatures)], format="csr")
    return both[np.arange(both.shape[0]).reshape(2, -1).T.ravel()]


def distance(points: Matrix, curvatures: Vector) -> float:
    """(Dist): how far the furthest midpoint is from the ellipsoid."""
    middles = _midpoints(points)
    return float(np.sqrt((project(middles, curvatures) - middles).power(2).sum(axis=1).max()))
