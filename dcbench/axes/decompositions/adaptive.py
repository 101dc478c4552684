"""The decomposition that the Newton system chooses for itself."""

from dataclasses import dataclass
from typing import ClassVar

from dcbench.axes.decompositions.base import Decomposition, Split
from dcbench.model.arrays import Matrix, Vector
from dcbench.model.problem import Problem, SmoothProgram


class Unshifted(Split):
    """Leaves the Hessian as it is, so that the only shift is the one that the inertia test adds."""

    def convex_hessian(self, x: Vector, hessian: Matrix) -> Matrix:
        return hessian


@dataclass(frozen=True, kw_only=True)
class Adaptive(Decomposition):
    """h = rho |x|^2 / 2 with the least rho that gives the KKT matrix the right inertia, at each step."""

    accepts: ClassVar[tuple[type[Problem], ...]] = (SmoothProgram,)
    fixed: ClassVar[bool] = False

    def split(self, program: SmoothProgram) -> Split:
        return Unshifted()
