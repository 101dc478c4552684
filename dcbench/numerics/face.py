"""The equations of a convex QP on one face of its region."""

import numpy as np

from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.numerics.factorisers import choose_factoriser
from dcbench.numerics.matrices import scale_rows

#: The least that gives the right inertia is taken: a tiny pivot can spoil the sparse factors.
REGULARISATIONS = (1e-10, 1e-7, 1e-5)
REFINEMENTS = 12
#: Refinement ends at this share of the residual that is allowed.
AMPLY = 1e-2


class Face:
    """[[G, A'], [A, 0]] for the free variables and the active rows, scaled, regularised and factorised.

    A face that has more equations than it can meet still gives a step. Its multipliers are then huge, and
    their signs say which bounds to release.
    """

    def __init__(
        self, hessian: Matrix, rows: Matrix, curvature: float, sizes: Vector, softness: Vector | float = 0.0
    ) -> None:
        m, self._n = rows.shape
        self._hessian, self._rows = hessian / curvature, scale_rows(1 / sizes, rows)
        self._transpose = self._rows.T
        self._scales = np.concatenate([np.full(self._n, 1 / np.sqrt(curvature)), np.sqrt(curvature) / sizes])
        self._factors = choose_factoriser(self._hessian, self._rows) if self._n else None
        if self._factors is not None:
            self._factors.load(self._hessian, self._rows)
        for regularisation in REGULARISATIONS:
            self._push = np.concatenate(
                [np.full(self._n, regularisation), -np.maximum(np.full(m, regularisation), softness)]
            )
            self.is_convex = self._factors is None or self._factors.factorise(self._push) == m
            if self.is_convex:
                break

    def step(self, rhs: Vector) -> Vector:
        """The solution of the regularised equations, in which each row yields by at least its `softness`."""
        return self._scales * self._inverse(self._scales * rhs)

    def solve(self, rhs: Vector, allowed: Vector) -> tuple[Vector, bool]:
        """The solution, and whether its residual is within `allowed`."""
        rhs, allowed = self._scales * rhs, self._scales * allowed
        solution, residual, before = np.zeros(rhs.size), rhs, np.inf
        error = largest(residual / allowed)
        for refinement in range(REFINEMENTS):
            if not error > AMPLY or (refinement > 1 and error > before / 2):
                break
            solution += self._inverse(residual)
            residual = rhs - self._multiply(solution)
            before, error = error, largest(residual / allowed)
        return self._scales * solution, error <= 1

    def _inverse(self, vector: Vector) -> Vector:
        return vector / self._push if self._factors is None else self._factors.solve(vector)

    def _multiply(self, vector: Vector) -> Vector:
        x, y = vector[: self._n], vector[self._n :]
        if not y.size:
            return self._hessian @ x
        return np.concatenate([self._hessian @ x + self._transpose @ y, self._rows @ x])
