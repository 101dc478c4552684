"""The corners of a polyhedron in the plane, for figures."""

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Vector, largest
from dcbench.model.problem import Polyhedron

SAME = 1e-9


def corners(region: Polyhedron, low: Vector, high: Vector) -> Vector:
    """The region's part within the window from `low` to `high`, anticlockwise. Empty if there is none."""
    points = _within(np.array([low, (high[0], low[1]), high, (low[0], high[1])], float), region)
    distinct = np.abs(points - np.roll(points, 1, axis=0)).max(axis=1) > SAME * (1 + largest(points))
    return points[distinct] if distinct.any() else points[:1]


def part_within(edge: Vector, region: Polyhedron) -> Vector | None:
    """The ends, from left to right, of what the region holds of a segment."""
    points = _within(edge, region)
    return points[[points[:, 0].argmin(), points[:, 0].argmax()]] if len(points) else None


def _within(points: Vector, region: Polyhedron) -> Vector:
    rows = np.r_[sp.csr_array(region.A).toarray(), np.eye(2)]
    sides = np.r_[region.row_upper, region.upper, -region.row_lower, -region.lower]
    for normal, side in zip(np.r_[rows, -rows], sides, strict=True):
        if np.isfinite(side):
            room = side - points @ normal
            rounding = SAME * (abs(side) + np.abs(points) @ np.abs(normal) + 1)
            points = _clip(points, np.where(np.abs(room) <= rounding, 0.0, room))
    return points


def _clip(points: Vector, room: Vector) -> Vector:
    kept = []
    for here, there in zip(range(-1, len(points) - 1), range(len(points)), strict=True):
        if room[here] * room[there] < 0:
            kept.append(
                points[here] + room[here] / (room[here] - room[there]) * (points[there] - points[here])
            )
        if room[there] >= 0:
            kept.append(points[there])
    return np.array(kept).reshape(-1, 2)


def edges_facing(points: Vector, direction: float) -> Vector:
    """The upper (`direction` > 0) or lower edges of a polygon, as pairs of ends from left to right."""
    edges = np.stack([points, np.roll(points, -1, axis=0)], axis=1)
    facing = edges[direction * (edges[:, 0, 0] - edges[:, 1, 0]) > SAME]
    ordered = facing[:, ::-1] if direction > 0 else facing
    return ordered[np.argsort(ordered[:, 0, 0])]
