"""Splits of a nonlinear program. They serve IPDCA, which needs the Hessian of g alone."""

from typing import TYPE_CHECKING

from dcbench.axes.decompositions.base import Split
from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.model.errors import require
from dcbench.numerics.eigen import least_eigenvalue
from dcbench.numerics.matrices import plus_diagonal

if TYPE_CHECKING:  # quadratic programs use this module too, and need no CasADi
    from dcbench.model.nonlinear import NonlinearProgram


class LocalShift(Split):
    """h = rho |x|^2 / 2 with rho = max(0, margin - least eigenvalue of the Lagrangian's Hessian).

    This is the rule of Akoa 2005, section 3.8. The Hessian changes, so rho is found anew at each iterate.
    """

    def __init__(self, margin: float) -> None:
        self._margin = margin
        self._last: tuple[Matrix, Matrix] = (None, None)

    def convex_hessian(self, x: Vector, hessian: Matrix) -> Matrix:
        if hessian is not self._last[0] and largest(hessian) < float("inf"):
            self._last = hessian, plus_diagonal(hessian, max(0.0, self._margin - least_eigenvalue(hessian)))
        return self._last[1] if hessian is self._last[0] else hessian


class NonlinearSplit(Split):
    """The program's own h, and g = f + h. Convexity of h is checked at the start only."""

    def __init__(self, program: "NonlinearProgram") -> None:
        self._program = program
        curvature = program.concave_hessian(program.start.clip(*program.box()))
        if largest(curvature) < float("inf"):
            least = least_eigenvalue(curvature)
            flaw = f"concave must be convex, but its Hessian at the start has the eigenvalue {least:.3g}"
            require(least >= -1e-7 * largest(curvature), flaw)

    def subgradient(self, x: Vector) -> Vector:
        return self._program.concave_gradient(x)

    def convex_hessian(self, x: Vector, hessian: Matrix) -> Matrix:
        return hessian + self._program.concave_hessian(x)
