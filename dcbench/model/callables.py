"""A smooth program given as SciPy takes it: plain callables, with differences for missing derivatives."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np
import scipy.sparse as sp
from scipy.sparse.linalg import LinearOperator

from dcbench.model.arrays import Matrix, Vector, as_bounds, as_vector
from dcbench.model.problem import SmoothProgram

#: The steps that balance rounding against truncation, for a first derivative and for one of that.
SLOPE_STEP, CURVATURE_STEP = 6e-6, 1e-4


@dataclass(frozen=True)
class Piece:
    """A vector function. `hessian(x, weights)` is that of the weighted sum of its entries."""

    values: Callable[[Vector], Any]
    jacobian: Callable[[Vector], Any] | None = None
    hessian: Callable[[Vector, Vector], Any] | None = None
    lower: Any = None
    upper: Any = None


class CallableProgram(SmoothProgram):
    kind: ClassVar[str] = "callable"
    start: Vector

    def __init__(self, objective: Piece, start: Any, rows: Sequence[Piece], lower: Any, upper: Any) -> None:
        self.start = as_vector("x0", start)
        self.n, self._objective, self._rows = self.start.size, objective, rows
        self.lower, self.upper = as_bounds(("lower", "upper"), lower, upper, self.n)
        sizes = [_values(piece, self.start.clip(self.lower, self.upper)).size for piece in rows]
        sides = [
            as_bounds(("lb", "ub"), row.lower, row.upper, size) for row, size in zip(rows, sizes, strict=True)
        ]
        self.row_lower, self.row_upper = np.hstack([np.zeros((2, 0)), *sides])
        self.m, self._ends = sum(sizes), np.cumsum(sizes, dtype=int)

    def objective(self, x: Vector) -> float:
        return float(_values(self._objective, x).item())

    def gradient(self, x: Vector) -> Vector:
        return np.ones(1) @ self._slopes(self._objective, x)

    def constraints(self, x: Vector) -> Vector:
        return np.concatenate([np.zeros(0), *(_values(piece, x) for piece in self._rows)])

    def jacobian(self, x: Vector) -> Matrix:
        blocks = [np.zeros((0, self.n)), *(self._slopes(piece, x) for piece in self._rows)]
        return (
            sp.vstack(list(map(sp.csr_array, blocks)), "csr")
            if any(map(sp.issparse, blocks))
            else np.vstack(blocks)
        )

    def hessian(self, x: Vector, multipliers: Vector) -> Matrix:
        total = self._curvature(self._objective, x, np.ones(1))
        for piece, weights in zip(self._rows, np.split(multipliers, self._ends), strict=False):
            total = total - self._curvature(piece, x, weights)
        return (total + total.T) / 2

    def _slopes(self, piece: Piece, x: Vector) -> Matrix:
        if piece.jacobian is None:
            return self._differences(lambda point: _values(piece, point), x, SLOPE_STEP)
        return self._matrix(piece.jacobian(x.copy()))

    def _curvature(self, piece: Piece, x: Vector, weights: Vector) -> Matrix:
        if piece.hessian is None:
            return self._differences(lambda point: weights @ self._slopes(piece, point), x, CURVATURE_STEP)
        return self._matrix(piece.hessian(x.copy(), weights))

    def _matrix(self, given: Any) -> Matrix:
        if isinstance(given, LinearOperator):
            return given @ np.eye(self.n)
        return sp.csr_array(given) if sp.issparse(given) else np.asarray(given, float).reshape(-1, self.n)

    def _differences(self, function: Callable[[Vector], Vector], x: Vector, step: float) -> Vector:
        """Second-order differences. Next to a bound they are one-sided: the function may end there."""
        columns = []
        for index, length in enumerate(step * np.maximum(1.0, np.abs(x))):
            move = np.zeros(self.n)
            below, above = x[index] - self.lower[index], self.upper[index] - x[index]
            if min(below, above) > length or max(below, above) < 2 * length:
                move[index] = length
                columns.append((function(x + move) - function(x - move)) / (2 * length))
            else:
                move[index] = length if above > below else -length
                columns.append(
                    (4 * function(x + move) - function(x + 2 * move) - 3 * function(x)) / (2 * move[index])
                )
        return np.column_stack(columns)


def _values(piece: Piece, x: Vector) -> Vector:
    return np.asarray(piece.values(x.copy()), float).ravel()
