"""Sum-of-squares clustering as a nonsmooth DC program."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial.distance import cdist

from dcbench.families.base import Family
from dcbench.model.arrays import Vector, as_matrix
from dcbench.model.dc import OracleDCProgram
from dcbench.model.errors import require
from dcbench.numerics.matrices import dense


def clustering_program(points: Any, centres: Any, name: str = "") -> OracleDCProgram:
    """The mean squared distance of the points from their nearest centre. x holds the centres, row by row.

    g sums the distances to every centre, and h those to all but the nearest.
    """
    points, centres = dense(as_matrix("points", points)), dense(as_matrix("centres", centres))
    require(points.shape[1] == centres.shape[1], "points and centres must have the same number of columns")
    mean = points.mean(axis=0)

    def distances(x: Vector) -> Vector:
        return cdist(points, x.reshape(centres.shape), "sqeuclidean")

    def h(x: Vector) -> float:
        each = distances(x)
        return float((each.sum(axis=1) - each.min(axis=1)).mean())

    def subgradient(x: Vector) -> Vector:
        at, others = x.reshape(centres.shape), 1 - np.eye(len(centres))[distances(x).argmin(axis=1)]
        return 2 * (others.sum(axis=0)[:, None] * at - others.T @ points).ravel() / len(points)

    return OracleDCProgram(
        lambda x: distances(x).sum(axis=1).mean(),
        h,
        centres.ravel(),
        subgradient=subgradient,
        subproblem=lambda y: (mean + y.reshape(centres.shape) / 2).ravel(),
        name=name,
    )


@dataclass(frozen=True, kw_only=True)
class Clustering(Family):
    """Gaussian blobs of unit spread around random centres. The start is `clusters` of the points."""

    points: int = 300
    dimension: int = 2
    clusters: int = 5
    seed: int = 0

    def __post_init__(self) -> None:
        require(1 <= self.clusters <= self.points, f"clusters must be from 1 to points, not {self.clusters}")
        require(self.dimension >= 1, f"dimension must be at least 1, not {self.dimension}")
        require(self.seed >= 0, f"seed must not be negative, not {self.seed}")

    @property
    def label(self) -> str:
        return f"blobs-{self.points}x{self.dimension}-k{self.clusters}-{self.seed}"

    def kind(self) -> type[OracleDCProgram]:
        return OracleDCProgram

    def build(self) -> OracleDCProgram:
        rng = np.random.default_rng(self.seed)
        middles = rng.uniform(-10, 10, (self.clusters, self.dimension))
        points = middles[rng.integers(self.clusters, size=self.points)]
        points += rng.standard_normal(points.shape)
        return clustering_program(points, rng.choice(points, self.clusters, replace=False), self.label)
