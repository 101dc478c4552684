"""Products of one symmetric matrix with a sequence of vectors."""

import numpy as np

from dcbench.model.arrays import Matrix, Vector, largest

#: With fewer stored entries, picking rows costs more than the whole product.
LEAST_ENTRIES = 200_000
MOST_CHANGED = 0.15
#: After this many updates the product is taken anew, so that rounding does not pile up.
MOST_UPDATES = 50


class WarmProduct:
    """Updates the last product where few entries of the vector have changed, as on a face of a box."""

    def __init__(self, matrix: Matrix) -> None:
        self._matrix, self._updates = matrix, 0
        self._x = np.full(matrix.shape[0], np.nan)
        self._product, self._size = self._x, 0.0

    def __call__(self, x: Vector) -> Vector:
        """The product, which the caller must not change."""
        differs = x != self._x
        if not (count := np.count_nonzero(differs)):
            return self._product
        worthwhile = self._matrix.size >= LEAST_ENTRIES and count <= MOST_CHANGED * x.size
        # A vector that has shrunk would drown in the rounding of its predecessors.
        if worthwhile and self._updates < MOST_UPDATES and 2 * largest(x) >= self._size:
            changed = np.flatnonzero(differs)
            self._product = self._product + (x - self._x)[changed] @ self._matrix[changed]
            self._updates, self._size = self._updates + 1, max(self._size, largest(x))
        else:
            self._product, self._updates, self._size = self._matrix @ x, 0, largest(x)
        self._x = np.array(x)
        return self._product
