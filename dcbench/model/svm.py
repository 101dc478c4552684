"""Support-vector machines with the Epanechnikov kernel, which is indefinite: Akoa 2005, chapter 9."""

from typing import Any, ClassVar

import numpy as np
import scipy.sparse as sp
from scipy.spatial.distance import cdist

from dcbench.model.arrays import Matrix, Vector, as_matrix, as_vector
from dcbench.model.errors import require
from dcbench.model.quadratic import QuadraticProgram

#: A fuller kernel matrix is stored dense.
SPARSE_SHARE = 0.1
ROWS_AT_ONCE = 512
#: A weight within this share of C from a bound counts as on it.
NEGLIGIBLE = 1e-6
PORTRAIT_SIDE = 200


def _sample(names: tuple[str, str], points: Any, labels: Any) -> tuple[Vector, Vector]:
    points = as_matrix(names[0], points.toarray() if sp.issparse(points) else points)
    labels = as_vector(names[1], labels, len(points))
    require(points.size, f"{names[0]} is empty")
    require((np.abs(labels) == 1).all(), f"{names[1]} must be -1 or 1")
    return points, labels


class SupportVectorMachine(QuadraticProgram):
    """The dual (9.7): maximise sum(x) - x'Kx/2 over labels'x = 0, 0 <= x <= C.

    K_ij is y_i y_j max(0, 1 - |p_i - p_j|^2 / (2 width^2)) for the rows p of `points` and their labels y.
    The test sample is held out: it serves the reported accuracy alone.
    """

    kind: ClassVar[str] = "svm"

    def __init__(
        self,
        points: Any,
        labels: Any,
        width: float,
        C: float = 500.0,
        *,
        test_points: Any = None,
        test_labels: Any = None,
        name: str = "",
    ) -> None:
        self.points, self.labels = _sample(("points", "labels"), points, labels)
        self.width, self.C = (float(as_vector(*item, 1)[0]) for item in (("width", width), ("C", C)))
        require(self.width > 0, f"width must be positive, not {width}")
        require(self.C > 0, f"C must be positive, not {C}")
        require(np.ptp(self.labels), "labels must hold both classes, -1 and 1")
        require((test_points is None) == (test_labels is None), "test_points and test_labels go together")
        self.test = (
            None if test_points is None else _sample(("test_points", "test_labels"), test_points, test_labels)
        )
        columns = self.points.shape[1]
        require(not self.test or self.test[0].shape[1] == columns, f"test_points must have {columns} columns")
        ones, start = np.ones(self.labels.size), np.zeros(self.labels.size)
        row = self.labels[None]
        super().__init__(self._hessian(), ones, row, 0.0, 0.0, 0.0, self.C, "max", start=start, name=name)

    def kernel(self, left: Vector, right: Vector) -> Vector:
        values = cdist(left, right, "sqeuclidean")
        values /= -2 * self.width**2
        values += 1
        return np.maximum(values, 0.0, out=values)

    def _hessian(self) -> Matrix:
        matrix = self.kernel(self.points, self.points)
        matrix *= -self.labels
        matrix *= self.labels[:, None]
        return sp.csr_array(matrix) if np.count_nonzero(matrix) < SPARSE_SHARE * matrix.size else matrix

    def support(self, x: Vector) -> Vector:
        """Which points are support vectors."""
        return x > NEGLIGIBLE * self.C

    def bias(self, x: Vector) -> float:
        """The b that puts the free support vectors on the margin; without any, the middle of its range."""
        wanted = self.labels * self.gradient(x) * (1 if self.sense == "max" else -1)
        positive, below_cap = self.support(x), x < (1 - NEGLIGIBLE) * self.C
        if (free := positive & below_cap).any():
            return float(wanted[free].mean())
        from_below = below_cap == (self.labels > 0)
        ends = [
            end(wanted[side]) for end, side in ((np.max, from_below), (np.min, ~from_below)) if side.any()
        ]
        return float(np.mean(ends))

    def decision(self, x: Vector, points: Any) -> Vector:
        """The classifier of the weights `x` at each row of `points`. Its sign is the predicted label."""
        points, used = as_matrix("points", points), x != 0
        require(points.shape[1] == self.points.shape[1], f"points must have {self.points.shape[1]} columns")
        parts = np.array_split(points, 1 + len(points) // ROWS_AT_ONCE)
        weights, vectors = (x * self.labels)[used], self.points[used]
        return np.concatenate([self.kernel(part, vectors) @ weights for part in parts]) + self.bias(x)

    def accuracy(self, x: Vector, points: Vector, labels: Vector) -> float:
        return float((np.where(self.decision(x, points) >= 0, 1, -1) == labels).mean())

    def portrait(self, x: Vector) -> dict[str, Vector]:
        if self.points.shape[1] != 2:
            return {}
        axes = np.linspace(self.points.min(axis=0), self.points.max(axis=0), PORTRAIT_SIDE).T
        lattice = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)
        decision = self.decision(x, lattice).reshape(PORTRAIT_SIDE, PORTRAIT_SIDE).astype(np.float32)
        sample = {"points": self.points, "labels": self.labels, "support": self.support(x)}
        return sample | {"axes": axes, "decision": decision}
