"""KKT systems of convex problems, whose rows may be dependent."""

from collections.abc import Sequence

from dcbench.model.arrays import Matrix, Vector
from dcbench.numerics.kkt import KKTSystem

ACCURATE = 1e-9


class RegularisedSystem:
    """Tries each (primal, dual) regularisation in turn: tiny pivots can spoil factors beyond refinement."""

    def __init__(
        self, hessian: Matrix, jacobian: Matrix, regularisations: Sequence[tuple[float, float]]
    ) -> None:
        self._system, self._regularisations = KKTSystem(hessian, jacobian), regularisations

    def factorise(self, primal: Vector | float, dual: Vector | float) -> bool:
        self._diagonals, self._untried = (primal, dual), list(self._regularisations)
        return self._try_next()

    def _try_next(self) -> bool:
        while self._untried:
            self._system.factorise(*self._diagonals, self._untried.pop(0))
            if not self._system.singular:
                return True
        return False

    def solve(self, top: Vector, bottom: Vector) -> tuple[Vector, Vector]:
        best, least = self._system.solve(top, bottom, ACCURATE), self._system.error
        while not least <= ACCURATE and self._try_next():
            solution = self._system.solve(top, bottom, ACCURATE)
            if not self._system.error >= least:
                best, least = solution, self._system.error
        return best
