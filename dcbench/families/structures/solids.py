"""The plate with a hole and the thick tube, each reduced by its symmetries to one layer of bricks.

The axes of the unit cube run outwards, round the quarter from the x axis to the y axis, and along z.
"""

import numpy as np

from dcbench.families.structures.elasticity import Face, Solid
from dcbench.model.arrays import Vector

#: The plate's thickness over its width.
THICKNESS = 0.02
#: The depth of the tube's slice over its wall thickness. Plane strain does not depend on it.
SLICE = 0.05
X, Y, Z = range(3)
SYMMETRIES = ((Face(1, 0), Y), (Face(1, 1), X), (Face(2, 0), Z))


def divisions(elements: int) -> tuple[int, int, int]:
    """About twice as many bricks round as outwards; an even number, so that an edge meets the corner."""
    counts = [count for count in range(2, elements + 1, 2) if elements % count == 0]
    around = min(counts, key=lambda count: max(count**2 / (2 * elements), 2 * elements / count**2))
    return elements // around, around, 1


def plate(elements: int, hole: float) -> Solid:
    """An eighth of a square plate of width 2. Its loads pull along x and along y."""

    def shape(cube: Vector) -> Vector:
        angle = cube[1] * np.pi / 2
        rim = hole * np.array([np.cos(angle), np.sin(angle)])
        edge = np.minimum(1.0, [2 - 2 * cube[1], 2 * cube[1]])
        share = (hole ** (1 - cube[0]) - hole) / (1 - hole)  # bricks grow with the radius
        return np.vstack([rim + share * (edge - rim), THICKNESS * cube[2]])

    right, top = Face(0, 1, lambda cube: cube[1] < 0.5), Face(0, 1, lambda cube: cube[1] > 0.5)
    return Solid(shape, divisions(elements), SYMMETRIES, ((right, 1.0), (top, 1.0)))


def tube(elements: int, hole: float) -> Solid:
    """A quarter of a tube of outer radius 1 in plane strain. Its one load is the pressure inside."""

    def shape(cube: Vector) -> Vector:
        radius, angle = hole ** (1 - cube[0]), cube[1] * np.pi / 2
        return np.array([radius * np.cos(angle), radius * np.sin(angle), SLICE * (1 - hole) * cube[2]])

    return Solid(shape, divisions(elements), (*SYMMETRIES, (Face(2, 1), Z)), ((Face(0, 0), -1.0),))
