"""The simplex tableau."""

import numpy as np
from scipy.linalg.blas import dger

from dcbench.model.arrays import Vector, largest

#: Entries of a column below this share of its largest are rounding, and never pivots.
PIVOT = 1e-9
ZERO = 1e-9
#: Pivots after which the tableau is computed again from the data, which removes the rounding gathered.
REFRESH = 100


class Tableau:
    """inv(B)[A | b] for a basis B of Ax = b, x >= 0, above one row of reduced costs for each cost.

    Costs are minimised, so a column with a negative reduced cost (the thesis's Delta) may enter.
    The last entry of a cost's row is minus its value.
    """

    def __init__(self, A: Vector, b: Vector, costs: Vector, basis: Vector) -> None:
        self._data, self._costs = np.c_[A, b], np.c_[costs, np.zeros(len(costs))]
        self.basis = np.array(basis)
        self.refresh()

    def refresh(self) -> None:
        body = np.linalg.solve(self._data[:, self.basis], self._data)
        self.entries = np.asfortranarray(np.r_[body, self._costs - self._costs[:, self.basis] @ body])
        self.entries[:, self.basis] = np.eye(len(self.entries), self.basis.size)
        self.stale_pivots = 0

    @property
    def values(self) -> Vector:
        """Those of the basic variables."""
        return self.entries[: self.basis.size, -1]

    @property
    def reduced_costs(self) -> Vector:
        """One row for each cost, with zero in the place of rounding."""
        rows = self.entries[self.basis.size :, :-1]
        noise = ZERO * np.abs(self._costs).max(axis=1, keepdims=True)
        return np.where(np.abs(rows) > noise, rows, 0.0)

    def point(self) -> Vector:
        x = np.zeros(self.entries.shape[1] - 1)
        x[self.basis] = self.values
        return x

    def ratios(self, column: int) -> Vector:
        """Theta: how far the entering variable can rise before each basic one is zero, or inf."""
        rates = self.entries[: self.basis.size, column]
        limits = rates > PIVOT * max(1.0, largest(rates))
        return np.divide(np.maximum(self.values, 0.0), rates, out=np.full(rates.size, np.inf), where=limits)

    def leaving_row(self, column: int, bland: bool) -> int | None:
        """The row of least ratio. A tie goes to the largest pivot or, for Bland, the first variable."""
        ratios = self.ratios(column)
        if (least := ratios.min(initial=np.inf)) == np.inf:
            return None
        rates = self.entries[: self.basis.size, column]
        tied = np.flatnonzero(ratios <= least + 1e-12 * (1 + least))
        return int(tied[np.argmin(self.basis[tied] if bland else -rates[tied])])

    def pivot(self, row: int, column: int) -> None:
        scaled, factors = self.entries[row] / self.entries[row, column], self.entries[:, column].copy()
        self.entries = dger(-1.0, factors, scaled, a=self.entries, overwrite_a=True)
        self.entries[row], self.basis[row] = scaled, column
        self.stale_pivots += 1
        if self.stale_pivots >= REFRESH:
            self.refresh()
