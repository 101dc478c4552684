"""Linear complementarity problems."""

from functools import cached_property
from typing import Any, ClassVar

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Vector, as_matrix, as_vector, largest
from dcbench.model.errors import require
from dcbench.model.problem import LinearlyConstrained, Problem


class LCP(Problem):
    """Find x >= 0 with w = Mx + q >= 0 and x'w = 0. The objective is the gap x'w."""

    kind: ClassVar[str] = "lcp"

    def __init__(self, M: Any, q: Any, *, start: Any = None, name: str = "") -> None:
        self.M = as_matrix("M", M, square=True)
        self.q = as_vector("q", q)
        self.n = self.m = self.M.shape[0]
        require(self.q.size == self.n, f"M is {self.n} by {self.n} but q has {self.q.size} entries")
        require(self.n > 0, "M is empty: a problem needs at least one variable")
        self.start = None if start is None else as_vector("start", start, self.n)
        self.name = name

    def slack(self, x: Vector) -> Vector:
        return self.M @ x + self.q

    def objective(self, x: Vector) -> float:
        return float(x @ self.slack(x))

    def box(self) -> tuple[Vector, Vector]:
        return np.zeros(self.n), np.full(self.n, np.inf)

    @cached_property
    def slack_scale(self) -> Vector:
        """The unit of each w_i: the size of its own row, and at most max(1, |q|).

        It leaves x out on purpose: a huge x would otherwise pass for a solution where there is none.
        """
        rows = abs(self.M).max(axis=1)
        sizes = np.maximum(rows.toarray().ravel() if sp.issparse(rows) else rows, np.abs(self.q))
        return np.minimum(np.where(sizes > 0, sizes, 1.0), max(1.0, largest(self.q)))

    def residual(self, x: Vector) -> float:
        """max |min(x, w)|, with w in its units."""
        return largest(np.minimum(x, self.slack(x) / self.slack_scale))


class ComplementarityProgram(LinearlyConstrained):
    """Minimise the concave sum of min(x_i, w_i) over x >= 0, w = Mx + q >= 0: (QP3) of Akoa 2005."""

    kind: ClassVar[str] = "complementarity_program"

    def __init__(self, lcp: LCP) -> None:
        self.lcp, self.A, self.start = lcp, lcp.M, lcp.start
        self.n = self.m = lcp.n
        self.lower, self.upper = lcp.box()
        self.row_lower, self.row_upper = -lcp.q, self.upper

    def objective(self, x: Vector) -> float:
        return float(np.minimum(x, self.lcp.slack(x)).sum())
