"""Convex programs over cones: what a program's `conic_form()` returns."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Literal, NamedTuple

import numpy as np

from dcbench.model.arrays import Matrix, Vector
from dcbench.model.errors import require


class Cone(NamedTuple):
    """`size` counts rows, except for a semidefinite cone, where it is the order of the matrix.

    A second-order cone holds (t, u) with |u| <= t. A semidefinite one holds a matrix as `pack` writes it.
    """

    kind: Literal["zero", "nonnegative", "second_order", "semidefinite"]
    size: int

    @property
    def rows(self) -> int:
        return self.size * (self.size + 1) // 2 if self.kind == "semidefinite" else self.size


@dataclass(frozen=True, eq=False)
class ConicForm:
    """Minimise v'Pv/2 + c'v + constant with b - Av in the product of `cones`, taken in order.

    The dual z lies in the dual cones and meets Pv + c + A'z = 0. `point` and `multipliers` turn a solution
    (v, z) into the point of the program, and into the multipliers that its verifier expects.
    """

    c: Vector
    A: Matrix
    b: Vector
    cones: tuple[Cone, ...]
    P: Matrix | None = None
    constant: float = 0.0
    point: Callable[[Vector, Vector], Vector] = lambda v, z: v
    multipliers: Callable[[Vector, Vector], Vector | None] = lambda v, z: z
    #: Settings that Clarabel needs for this kind of program, by their names there.
    settings: Mapping[str, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        shape = sum(cone.rows for cone in self.cones), self.c.size
        require(self.A.shape == shape, f"A has shape {self.A.shape} where the cones and c need {shape}")
        require(self.b.size == shape[0], f"b has {self.b.size} entries where the cones need {shape[0]}")


@cache
def triangle(order: int) -> tuple[Vector, Vector, Vector]:
    """The row, column and weight of each packed entry: the lower triangle, row by row."""
    rows, columns = np.tril_indices(order)
    return rows, columns, np.where(rows == columns, 1.0, math.sqrt(2))


def pack(matrices: Vector) -> Vector:
    """Symmetric matrices (the last two axes) as vectors with the same inner products."""
    rows, columns, weights = triangle(matrices.shape[-1])
    return matrices[..., rows, columns] * weights


def unpack(vectors: Vector) -> Vector:
    order = math.isqrt(2 * vectors.shape[-1])
    rows, columns, weights = triangle(order)
    matrices = np.empty((*vectors.shape[:-1], order, order))
    matrices[..., rows, columns] = matrices[..., columns, rows] = vectors / weights
    return matrices
