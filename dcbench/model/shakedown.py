"""Limit and shakedown analysis of a discretised structure: problem (8.15) of Akoa 2005."""

from functools import cached_property
from itertools import combinations
from typing import Any, ClassVar

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector, as_matrix, as_vector, frozen, largest
from dcbench.model.errors import InputError, require
from dcbench.model.problem import Problem

#: Stresses at a point: xx, yy, zz, then the three shears in any order.
COMPONENTS = 6
_ROOT = np.sqrt(3)
#: The von Mises stress is the norm of DEVIATOR @ stress. This is the thesis's L' inv(T) / sqrt 2, less a row.
DEVIATOR = frozen(
    [
        [1, -1 / 2, -1 / 2, 0, 0, 0],
        [0, _ROOT / 2, -_ROOT / 2, 0, 0, 0],
        [0, 0, 0, _ROOT, 0, 0],
        [0, 0, 0, 0, _ROOT, 0],
        [0, 0, 0, 0, 0, _ROOT],
    ]
)
#: A sum this small beside its terms is zero.
CANCELLED = 1e-9


def von_mises(stresses: Vector) -> Vector:
    return np.linalg.norm(stresses @ DEVIATOR.T, axis=-1)


class Shakedown(Problem):
    """Maximise the load factor alpha for which some residual stresses X keep the structure from yielding:

        equilibrium @ X = 0,    von_mises(X[r] + alpha * elastic[j, r]) <= yield_stress[r]

    at every Gauss point r and vertex j of the load domain. One vertex makes it a limit analysis.

    `equilibrium` has a row for each free displacement and six columns for each point. `elastic` has the
    shape (vertices, points, 6); it may also be flat, or have one row or column for each vertex or one row
    for each point of each vertex. `outlines`, of shape (points, corners, 2), is for drawing alone.

    The variables are X, point by point, then alpha. The rows are those of `equilibrium`, then
    (von Mises stress / yield stress)^2 <= 1, vertex by vertex.
    """

    kind: ClassVar[str] = "shakedown"
    sense = "max"

    def __init__(
        self, equilibrium: Any, elastic: Any, yield_stress: Any, *, outlines: Any = None, name: str = ""
    ) -> None:
        self.equilibrium = _equilibrium(equilibrium)
        self.freedoms, self.points = self.equilibrium.shape[0], self.equilibrium.shape[1] // COMPONENTS
        self.elastic = _elastic(elastic, self.points)
        self.vertices = len(self.elastic)
        self.yield_stress = _yield_stress(yield_stress, self.points)
        self.outlines = None if outlines is None else frozen(outlines)
        if self.outlines is not None:
            shape = self.outlines.shape
            fits = len(shape) == 3 and shape[::2] == (self.points, 2)
            require(fits, f"outlines has shape {shape} where ({self.points}, corners, 2) is needed")
        self.n, self.m = COMPONENTS * self.points + 1, self.freedoms + self.vertices * self.points
        self.name = name
        self._check_load()

    def _check_load(self) -> None:
        size = largest(self.elastic)
        require(size > 0, "the load is zero: every elastic stress is 0, so the load factor has no limit")
        distorts = largest(von_mises(self.elastic / size)) > CANCELLED
        require(distorts, "the elastic stresses are purely hydrostatic, so the structure never yields")
        first = self.elastic[0].ravel()
        pushes = largest(self.equilibrium @ first) > CANCELLED * largest(abs(self.equilibrium) @ abs(first))
        require(
            pushes or np.isfinite(self.alternating_factor),
            "the load is zero at every free displacement and does not vary, so the load factor has no limit",
        )

    def objective(self, x: Vector) -> float:
        return float(x[-1])

    def stresses(self, x: Vector) -> Vector:
        """The total stresses, of shape (vertices, points, 6)."""
        return x[:-1].reshape(-1, COMPONENTS) + x[-1] * self.elastic

    def utilisation(self, x: Vector) -> Vector:
        """The von Mises stress over the yield stress, of shape (vertices, points)."""
        return von_mises(self.stresses(x)) / self.yield_stress

    @cached_property
    def force_scale(self) -> Vector:
        """The unit of each equilibrium row: the largest force that one stress at yield puts on it."""
        columns = sp.diags_array(np.repeat(self.yield_stress, COMPONENTS))
        sizes = abs(self.equilibrium @ columns).max(axis=1).toarray().ravel()
        return frozen(np.where(sizes > 0, sizes, 1.0))

    @cached_property
    def elastic_factor(self) -> float:
        """The load factor at first yield: a lower bound."""
        return 1 / largest(von_mises(self.elastic) / self.yield_stress)

    @cached_property
    def alternating_factor(self) -> float:
        """The load factor at which some point's stress ranges over twice its yield stress: an upper bound."""
        ranges = (largest(von_mises(a - b) / self.yield_stress) for a, b in combinations(self.elastic, 2))
        widest = max(ranges, default=0.0)
        return 2 / widest if widest else np.inf

    def portrait(self, x: Vector) -> dict[str, Vector]:
        if self.outlines is None:
            return {}
        return {"outlines": self.outlines, "utilisation": self.utilisation(x).max(axis=0)}


def _equilibrium(values: Any) -> Matrix:
    matrix = sp.csr_array(as_matrix("equilibrium", values))
    rows, columns = matrix.shape
    require(largest(matrix) > 0, "equilibrium has no entry other than zero")
    require(
        columns % COMPONENTS == 0 and rows <= columns,
        f"equilibrium is {rows} by {columns}, but needs six columns for each Gauss point and one row for "
        "each free displacement, and so no more rows than columns",
    )
    # Moving every node alike strains nothing, unless a support has taken some node's row out.
    require(
        largest(matrix.sum(axis=0)) > 1e-4 * largest(matrix),
        "the structure has no supports: the rows of equilibrium add up to zero; "
        "leave out those of the fixed displacements",
    )
    return matrix


def _elastic(values: Any, points: int) -> Vector:
    try:
        array = values.toarray() if sp.issparse(values) else np.asarray(values)
    except ValueError:
        raise InputError("elastic is ragged: every load vertex needs six stresses at every point") from None
    shape, size = array.shape, COMPONENTS * points
    if len(shape) == 2 and shape[0] == size and shape[1] != size:
        require(
            shape[1] != COMPONENTS,
            f"elastic of shape {shape} may list six vertices by rows or by columns: "
            f"give it the shape (6, {size}), with one row for each vertex",
        )
        array = array.T
    by_point = len(shape) == 2 and shape[1] == COMPONENTS and shape[0] % points == 0
    require(
        array.size and (by_point or array.shape[-1:] == (size,) or shape[-2:] == (points, COMPONENTS)),
        f"elastic has shape {shape}, but equilibrium has {points} Gauss points: "
        f"(vertices, {points}, 6), ({points}, 6) or ({size}, vertices) is needed",
    )
    return as_vector("elastic", array.ravel()).reshape(-1, points, COMPONENTS)


def _yield_stress(values: Any, points: int) -> Vector:
    stress = as_vector("yield_stress", values)
    require(
        stress.size in (1, points),
        f"yield_stress has {stress.size} entries, but equilibrium has {points} Gauss points",
    )
    weakest = int(stress.argmin())
    require(stress[weakest] > 0, f"yield_stress[{weakest}] is {stress[weakest]:g}; it must be positive")
    return frozen(np.broadcast_to(stress, points))
