"""A bilevel program with its follower replaced by the KKT conditions (Anzi 2009, section 4.1)."""

from typing import ClassVar

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.model.bilevel import BilevelProgram
from dcbench.model.canonical import canonical
from dcbench.model.problem import LinearlyConstrained, Polyhedron

#: A duality gap below this, in units of the follower's largest cost, counts as none.
NO_GAP = 1e-7


def _standard(A: Matrix, b: Vector) -> Polyhedron:
    return Polyhedron(sp.csr_array(A), b, b, np.zeros(A.shape[1]), np.full(A.shape[1], np.inf))


class BilevelKKT(LinearlyConstrained):
    """Minimise c'z over z = (x, y, e, w, v, u) >= 0, with v'y + u'w = 0, in the polyhedron Z of (4.8):

        A1 x + B1 y + e = b1,    A2 x + B2 y + w = b2,    B2'u - v = d2,

    where the follower maximises d2'y. Z is the product of `primal`, in (x, y, e, w), and `dual`, in (v, u).
    The dual j is complementary to `z[partners[j]]`. Other bounds than x, y >= 0 become shifts and rows.
    """

    kind: ClassVar[str] = "bilevel_kkt"

    def __init__(self, problem: BilevelProgram) -> None:
        self.original, self._form = problem, canonical(problem.region, keep_equalities=False)
        form, bounds_of_y = self._form, problem.m + problem.n_leader
        follows = (form.row_source < problem.m_follower) | (form.row_source >= bounds_of_y)
        order = np.argsort(follows, kind="stable")
        rows, b = form.A[order], form.b[order]
        self.n_leader, self.m_leader = (
            int((form.column_source < problem.n_leader).sum()),
            int((~follows).sum()),
        )
        k, (m, n) = self.n_leader, rows.shape
        gains = -(form.columns[problem.n_leader :, k:].T @ problem.follower_cost)
        self.primal = _standard(sp.hstack([rows, sp.eye_array(m)]), b)
        self.dual = _standard(sp.hstack([-sp.eye_array(n - k), rows[self.m_leader :, k:].T]), gains)
        self.partners = np.r_[np.arange(k, n), np.arange(n + self.m_leader, n + m)]
        self.n_primal, self.largest_gap = n + m, NO_GAP * (largest(gains) or 1.0)
        self.A = sp.block_diag([self.primal.A, self.dual.A], format="csr")
        self.m, self.n = self.A.shape
        self.row_lower = self.row_upper = np.r_[b, gains]
        self.lower, self.upper = np.zeros(self.n), np.full(self.n, np.inf)
        self.c, self.constant = (
            np.r_[form.columns.T @ problem.c, np.zeros(self.n - n)],
            problem.c @ form.offset,
        )
        self.start = None if problem.start is None else self.lift(problem.start)

    def objective(self, x: Vector) -> float:
        return float(self.c @ x + self.constant)

    def recover(self, z: Vector) -> Vector:
        return self._form.recover(z)

    def lift(self, point: Vector) -> Vector:
        """The point with its slacks, and zero duals."""
        t = self._form.lift(point)
        slacks = self.primal.row_upper - self.primal.A[:, : t.size] @ t
        return np.r_[t, slacks, np.zeros(self.partners.size)]
