"""A polyhedron in the canonical form of textbooks."""

from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector
from dcbench.model.problem import Polyhedron


@dataclass(frozen=True, eq=False)
class Canonical:
    """The set At <= b, t >= 0, whose points stand for x = offset + (columns)t.

    Rows and variables keep their order, so a polyhedron that is already in this form is unchanged.
    """

    A: Matrix
    b: Vector
    #: The rows that hold with equality.
    equal: Vector
    #: Where each row comes from: i for the original row i, and m + j for the upper bound of x_j.
    row_source: Vector
    #: The original variable of each column. A free variable has two.
    column_source: Vector
    columns: Matrix
    offset: Vector

    def recover(self, t: Vector) -> Vector:
        return self.offset + self.columns @ t[: self.columns.shape[1]]

    def lift(self, x: Vector) -> Vector:
        return np.maximum(self.columns.T @ (x - self.offset), 0.0)


def _signed_picks(plus: Vector, minus: Vector) -> tuple[Matrix, Vector]:
    """A matrix with a row +e_i for each i in `plus` and -e_i for each in `minus`, and the i of each row."""
    source, is_minus = np.nonzero(np.c_[plus, minus])
    entries = 1.0 - 2 * is_minus, (np.arange(source.size), source)
    return sp.csr_array(entries, shape=(source.size, plus.size)), source


def canonical(region: Polyhedron, *, keep_equalities: bool = True) -> Canonical:
    """Without `keep_equalities`, an equality becomes two inequalities."""
    has_lower, has_upper = np.isfinite(region.lower), np.isfinite(region.upper)
    offset = np.where(has_lower, region.lower, np.where(has_upper, region.upper, 0.0))
    picks, column_source = _signed_picks(has_lower | ~has_upper, ~has_lower)
    rows = sp.vstack([sp.csr_array(region.A), sp.eye_array(offset.size)], format="csr")
    low = np.r_[region.row_lower, np.full(offset.size, -np.inf)]
    high = np.r_[region.row_upper, np.where(has_lower, region.upper, np.inf)]
    equal = (low == high) & keep_equalities
    sides, source = _signed_picks(np.isfinite(high), np.isfinite(low) & ~equal)
    b = np.where(sides.data > 0, high[source], -low[source]) - sides @ (rows @ offset)
    columns = sp.csr_array(picks.T)
    return Canonical(sides @ rows @ columns, b, equal[source], source, column_source, columns, offset)
