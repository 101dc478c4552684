"""The form that every formulation of a shakedown problem takes."""

from typing import Any, ClassVar

import casadi
import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector
from dcbench.model.conic import Cone, ConicForm
from dcbench.model.problem import SmoothProgram
from dcbench.model.tracing import constant_matrix

#: The dimension of a deviatoric stress.
BALL = 5
#: The fastest settings found for each peer. The program is scaled already, and MUMPS's own scaling and
#: pivoting only add fill. More regularisation leaves Clarabel a gap above 1e-6; with less it breaks down.
IPOPT_OPTIONS = {
    "ipopt.jac_c_constant": "yes",
    "ipopt.mumps_permuting_scaling": 0,
    "ipopt.mumps_scaling": 0,
    "ipopt.mumps_pivtol": 1e-9,
}
CLARABEL_SETTINGS = {
    "direct_solve_method": "faer",
    "iterative_refinement_max_iter": 3,
    "static_regularization_constant": 1e-8,
}


class _LinearEntries:
    """A sparse matrix of fixed pattern whose entries are `weights @ parameters`.

    Each term adds `value * parameters[source]` at (row, column).
    """

    def __init__(
        self, shape: tuple[int, int], row: Vector, column: Vector, value: Vector, source: Vector, sources: int
    ) -> None:
        places, entry = np.unique(row.astype(np.int64) * shape[1] + column, return_inverse=True)
        self.shape, self.indices = shape, (places % shape[1]).astype(np.int32)
        self.indptr = np.searchsorted(places // shape[1], np.arange(shape[0] + 1)).astype(np.int32)
        self.weights = sp.csr_array((value, (entry, source)), shape=(places.size, sources))

    def symbolic(self, parameters: Any) -> Any:
        transposed = casadi.Sparsity(*self.shape[::-1], self.indptr.tolist(), self.indices.tolist())
        return casadi.MX(transposed, casadi.densify(_times(self.weights, parameters))).T


def _times(matrix: Matrix, vector: Any) -> Any:
    return casadi.mtimes(casadi.MX(constant_matrix(matrix)), vector)


class YieldProgram(SmoothProgram):
    """Maximise the last variable subject to Ax = 0 and |u_k|^2 <= 1, where u_k is rows 5k to 5k + 4 of Gx.

    The patterns of its derivatives never change, even where an entry is zero.
    """

    kind: ClassVar[str] = "yield_program"

    def __init__(self, A: Matrix, G: Matrix) -> None:
        self.A, self.G = sp.csr_array(A), sp.csr_array(G)
        self.A.sort_indices()
        (self.equations, self.n), self.balls = A.shape, G.shape[0] // BALL
        self.m = self.equations + self.balls
        self.lower, self.upper = np.full(self.n, -np.inf), np.full(self.n, np.inf)
        self.row_lower = np.repeat([0.0, -np.inf], [self.equations, self.balls])
        self.row_upper = np.repeat([0.0, 1.0], [self.equations, self.balls])
        self.start = np.zeros(self.n)
        self._cost = -np.eye(1, self.n, self.n - 1)[0]
        entries = self.G.tocoo()
        row, column, value = entries.row, entries.col, entries.data
        self._slopes = _LinearEntries((self.balls, self.n), row // BALL, column, 2 * value, row, G.shape[0])
        in_row = sp.csr_array((np.ones(row.size), (np.arange(row.size), row)))
        i, j = (in_row @ in_row.T).tocoo().coords  # every two entries of one row
        self._curvatures = _LinearEntries(
            (self.n, self.n), column[i], column[j], 2 * value[i] * value[j], row[i] // BALL, self.balls
        )
        self._indices = np.concatenate([self.A.indices, self._slopes.indices], dtype=np.int32)
        self._indptr = np.concatenate([self.A.indptr, self.A.nnz + self._slopes.indptr[1:]], dtype=np.int32)

    def objective(self, x: Vector) -> float:
        return -float(x[-1])

    def gradient(self, x: Vector) -> Vector:
        return self._cost

    def constraints(self, x: Vector) -> Vector:
        return np.concatenate([self.A @ x, np.square(self.G @ x).reshape(-1, BALL).sum(axis=1)])

    def jacobian(self, x: Vector) -> Matrix:
        values = np.concatenate([self.A.data, self._slopes.weights @ (self.G @ x)])
        return sp.csr_array((values, self._indices, self._indptr), shape=(self.m, self.n))

    def hessian(self, x: Vector, multipliers: Vector) -> Matrix:
        entries = self._curvatures
        values = entries.weights @ -multipliers[self.equations :]
        return sp.csr_array((values, entries.indices, entries.indptr), shape=entries.shape)

    def casadi_model(self) -> tuple[dict[str, Any], dict[str, Any]]:
        """The program for Ipopt, with its derivatives written out so that none is traced."""
        x, none = casadi.MX.sym("x", self.n), casadi.MX.sym("p", 0)
        weight, multipliers = casadi.MX.sym("weight"), casadi.MX.sym("multipliers", self.m)
        A, u = casadi.MX(constant_matrix(self.A)), casadi.densify(_times(self.G, x))
        squares = casadi.sum1(casadi.reshape(u * u, BALL, self.balls)).T
        objective, rows = -x[-1], casadi.densify(casadi.vertcat(casadi.mtimes(A, x), squares))
        jacobian = casadi.vertcat(A, self._slopes.symbolic(u))
        hessian = casadi.triu(self._curvatures.symbolic(multipliers[self.equations :]))
        return {"x": x, "f": objective, "g": rows}, {
            "grad_f": casadi.Function("grad_f", [x, none], [objective, casadi.MX(casadi.DM(self._cost))]),
            "jac_g": casadi.Function("jac_g", [x, none], [rows, jacobian]),
            "hess_lag": casadi.Function("hess_lag", [x, none, weight, multipliers], [hessian]),
            **IPOPT_OPTIONS,
        }

    def conic_form(self) -> ConicForm:
        """Each (1, u_k) lies in a second-order cone."""
        entries = self.G.tocoo()
        below_heads = entries.row + entries.row // BALL + 1
        cones = sp.csr_array(
            (-entries.data, (below_heads, entries.col)), shape=((BALL + 1) * self.balls, self.n)
        )
        return ConicForm(
            self._cost,
            sp.vstack([self.A, cones], format="csr"),
            np.r_[np.zeros(self.equations), np.tile(np.eye(1, BALL + 1)[0], self.balls)],
            (Cone("zero", self.equations), *[Cone("second_order", BALL + 1)] * self.balls),
            multipliers=lambda v, z: -np.r_[z[: self.equations], z[self.equations :: BALL + 1] / 2],
            settings=CLARABEL_SETTINGS,
        )
