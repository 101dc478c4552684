"""The maximum cut of a weighted graph."""

from typing import Any, ClassVar, Self

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, as_matrix, as_vector, largest
from dcbench.model.binary import TwoValued
from dcbench.model.errors import InputError, require
from dcbench.model.quadratic import QuadraticProgram

ASYMMETRY = 1e-12


class MaxCut(TwoValued):
    """Maximise the sum over i < j of W_ij (1 - x_i x_j) / 2, for x in {-1, 1}^n.

    W is symmetric and may have negative entries. No cut contains a loop, so its diagonal is dropped.
    """

    kind: ClassVar[str] = "maxcut"
    levels: ClassVar[tuple[float, float]] = (-1.0, 1.0)

    def __init__(self, W: Any, *, start: Any = None, name: str = "") -> None:
        W = as_matrix("W", W, square=True)
        require(W.shape[0] > 0, "W is empty: a graph needs at least one vertex")
        W = W - sp.diags_array(W.diagonal(), format="csr")
        _require_symmetric(W)
        self.W = as_matrix("W", (W + W.T) / 2)
        relaxation = QuadraticProgram(
            -self.W / 2, np.zeros(W.shape[0]), lower=-1.0, upper=1.0, sense="max", constant=self.W.sum() / 4
        )
        super().__init__(relaxation, start, name)

    @classmethod
    def from_edges(cls, n: int, edges: Any, weights: Any = 1.0, *, name: str = "") -> Self:
        """From pairs of vertices numbered from 0. The weights of a repeated edge add up."""
        ends = as_matrix("edges", edges if len(edges) else np.zeros((0, 2)))
        require(ends.shape[1] == 2, f"edges must be pairs of vertices, not of shape {ends.shape}")
        require(np.isin(ends, np.arange(n)).all(), f"vertices must be whole numbers from 0 to {n - 1}")
        weights = np.full(len(ends), weights) if np.ndim(weights) == 0 else weights
        entries = as_vector("weights", weights, len(ends)), tuple(ends.T.astype(int))
        one_way = sp.coo_array(entries, shape=(n, n))
        return cls(one_way + one_way.T, name=name)


def _require_symmetric(W: Matrix) -> None:
    """One triangle alone is refused: averaging it with its transpose would halve every cut unseen."""
    difference = W - W.T
    if largest(difference) > ASYMMETRY * largest(W):
        i, j = divmod(int(abs(difference).argmax()), W.shape[0])
        raise InputError(f"W must be symmetric, but W[{i}, {j}] = {W[i, j]:g} and W[{j}, {i}] = {W[j, i]:g}")
