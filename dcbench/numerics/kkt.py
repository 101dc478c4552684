"""The one KKT layer: every Newton system and active-set system is solved here."""

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.numerics.factorisers import choose_factoriser
from dcbench.numerics.ldl import Factoriser

REFINEMENTS = 8


class KKTSystem:
    """Solves [[H + diag(primal), J'], [J, -diag(dual)]] [x; y] = [top; bottom].

    `error` is the residual of the last solve, relative to its right-hand side.
    """

    def __init__(
        self, hessian: Matrix, jacobian: Matrix | None = None, factoriser: Factoriser | None = None
    ) -> None:
        jacobian = sp.csr_array((0, hessian.shape[0])) if jacobian is None else jacobian
        self.m, self.n = jacobian.shape
        self.error = 0.0
        self._factoriser = factoriser or choose_factoriser(hessian, jacobian)
        self._hessian = self._jacobian = None
        self.update(hessian, jacobian)

    def update(self, hessian: Matrix, jacobian: Matrix) -> None:
        """Take new blocks. Passing the same objects again costs nothing."""
        if hessian is not self._hessian or jacobian is not self._jacobian:
            self._hessian, self._jacobian, self._transpose = hessian, jacobian, jacobian.T
            self._factoriser.load(hessian, jacobian)

    def factorise(
        self,
        primal: Vector | float = 0.0,
        dual: Vector | float = 0.0,
        regularisation: tuple[float, float] = (0.0, 0.0),
    ) -> bool:
        """Factorise, and say whether the inertia is that of a minimum: n positive, m negative.

        `regularisation` (primal, dual) enters the factors alone; refinement takes it out again.
        `singular` tells a failed factorisation from a wrong inertia.
        """
        self._diagonal = np.empty(self.n + self.m)
        self._diagonal[: self.n], self._diagonal[self.n :] = primal, -dual
        push = np.repeat([regularisation[0], -regularisation[1]], (self.n, self.m))
        negative = self._factoriser.factorise(self._diagonal + push)
        self.singular = negative is None
        return negative == self.m

    def solve(
        self, top: Vector, bottom: Vector | None = None, accuracy: float = 0.0
    ) -> tuple[Vector, Vector]:
        """Solve with the last factors, refining towards `accuracy` while that halves the residual.

        An infinite `accuracy` skips even the measuring of the residual.
        """
        rhs = top if bottom is None else np.concatenate([top, bottom])
        solution = self._factoriser.solve(rhs)
        if accuracy == np.inf:
            return solution[: self.n], solution[self.n :]
        size = largest(rhs) or 1.0
        residual = rhs - self._multiply(solution)
        self.error = largest(residual) / size
        for _ in range(REFINEMENTS):
            if not self.error > max(accuracy, self._factoriser.accuracy):
                break
            refined = solution + self._factoriser.solve(residual)
            remainder = rhs - self._multiply(refined)
            before, after = self.error, largest(remainder) / size
            if after < before:
                solution, residual, self.error = refined, remainder, after
            if not after < before / 2:
                break
        return solution[: self.n], solution[self.n :]

    def _multiply(self, vector: Vector) -> Vector:
        x, y = vector[: self.n], vector[self.n :]
        product = np.concatenate([self._hessian @ x + self._transpose @ y, self._jacobian @ x])
        return product + self._diagonal * vector
