"""A sparse matrix as a file lists it."""

from array import array
from collections.abc import Callable

import numpy as np
import scipy.sparse as sp

from dcbench.formats.text import Source
from dcbench.model.arrays import Matrix, Vector


class Entries:
    """Each entry remembers its line, so that checks made at the end can still point to it."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._places, self._values = array("q"), array("d")

    def __len__(self) -> int:
        return len(self._values)

    def add(self, row: int, column: int, value: float) -> None:
        self._places.extend((row, column, self._source.line))
        self._values.append(value)

    def arrays(self) -> tuple[Vector, Vector, Vector, Vector]:
        """Rows, columns, values and lines."""
        rows, columns, lines = np.array(self._places, dtype=np.int64).reshape(-1, 3).T
        return rows, columns, np.array(self._values), lines

    def refuse_repeats(self, name: Callable[[int, int], str], *, mirrored: bool = False) -> None:
        """With `mirrored`, (j, i) repeats (i, j). `name` says what an entry is, in the file's terms."""
        rows, columns, _, lines = self.arrays()
        low, high = (np.minimum(rows, columns), np.maximum(rows, columns)) if mirrored else (rows, columns)
        order = np.lexsort((high, low))
        repeats = np.flatnonzero((np.diff(low[order]) == 0) & (np.diff(high[order]) == 0))
        if repeats.size:
            earliest = repeats[order[repeats + 1].argmin()]
            first, second = order[earliest], order[earliest + 1]
            cause = f"{name(rows[second], columns[second])} is listed twice (first on line {lines[first]})"
            if rows[first] != rows[second]:
                cause += "; list only one of (i, j) and (j, i)"
            raise self._source.error_at(lines[second], cause)

    def matrix(self, rows: int, columns: int) -> Matrix:
        """Entries at one place are added."""
        i, j, values, _ = self.arrays()
        matrix = sp.csr_array((values, (i, j)), shape=(rows, columns))
        matrix.eliminate_zeros()
        return matrix

    def symmetric(self, n: int) -> Matrix:
        """The symmetric matrix of which the entries are one triangle."""
        half = self.matrix(n, n)
        return sp.csr_array(half + (half - sp.diags_array(half.diagonal())).T)
