"""KKT systems whose Hessian fills the factors too much, solved by conjugate gradients."""

import numpy as np

from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.numerics.factorisers import choose_factoriser
from dcbench.numerics.kkt import KKTSystem
from dcbench.numerics.ldl import SparseLDL, predicted_flops
from dcbench.numerics.matrices import diagonal_matrix, is_diagonal, nonzeros

LEAST_ORDER = 1000
LEAST_SAVING = 10.0
#: The flops of a factorisation that take as long as one stored entry does in a step.
FLOPS_PER_ENTRY = 50.0
FEW_STEPS, MOST_STEPS = 10, 500
#: The share of each row's size that keeps the preconditioner's diagonal positive.
ROW_SHARE = 1e-2
DRIFT = 1e-9
#: Multiples of the rows' regularisation. The least that works is taken: refinement cannot take out one that
#: exceeds the rows' own pivots, which shrink as the barrier does.
BOOSTS = (1e-4, 1e-2, 1.0, 10.0, 1e2, 1e3, 1e4)


def affordable_steps(hessian: Matrix, jacobian: Matrix) -> float:
    """The steps that cost as much as one factorisation of the whole matrix; zero if they are too few."""
    if sum(jacobian.shape) < LEAST_ORDER or is_diagonal(hessian):
        return 0.0
    if not isinstance(choose_factoriser(hessian, jacobian), SparseLDL):
        return 0.0
    work = predicted_flops(hessian, jacobian)
    steps = work / (FLOPS_PER_ENTRY * (nonzeros(hessian) + nonzeros(jacobian) + sum(jacobian.shape)))
    if steps < FEW_STEPS:
        return 0.0
    diagonal = diagonal_matrix(np.ones(hessian.shape[0]))
    return steps if work > LEAST_SAVING * predicted_flops(diagonal, jacobian) else 0.0


class ProjectedCG:
    """Solves the system of `KKTSystem`, preconditioned by the same system with a diagonal for H.

    Every iterate meets the second block of equations, so the method works in their null space. It finds
    no inertia. Instead, a solve that meets negative curvature stops and reports it in `deficit`.
    """

    singular = False

    def __init__(self, hessian: Matrix, jacobian: Matrix) -> None:
        self.m, self.n = jacobian.shape
        self.error = self.deficit = 0.0
        #: The steps of all solves so far.
        self.steps = 0
        self._none = diagonal_matrix(np.zeros(self.n))
        self._preconditioner = KKTSystem(self._none, jacobian)
        self._hessian = None
        self.update(hessian, jacobian)

    def update(self, hessian: Matrix, jacobian: Matrix) -> None:
        if hessian is not self._hessian:
            self._hessian = hessian
            self._sizes = np.abs(hessian.diagonal()) + ROW_SHARE * abs(hessian).sum(axis=1)
        self._jacobian, self._transpose = jacobian, jacobian.T
        self._preconditioner.update(self._none, jacobian)

    def factorise(self, primal: Vector, dual: Vector, regularisation: tuple[float, float]) -> bool:
        self._primal, self._dual, self._metric = primal, dual, primal + self._sizes
        # The metric is positive, so a wrong inertia is rounding on nearly dependent rows: no shift mends it.
        for boost in BOOSTS:
            if self._preconditioner.factorise(
                self._metric, dual, (regularisation[0], boost * regularisation[1])
            ):
                return True
        return False

    def solve(self, top: Vector, bottom: Vector, accuracy: float) -> tuple[Vector, Vector]:
        """`accuracy` is relative to the first step, in the preconditioner's norm."""
        x, y = self._preconditioner.solve(top, bottom, 1e-10)
        self.error, self.deficit = self._preconditioner.error, 0.0
        residual = top - self._curvature(x) - self._transpose @ y
        goal, previous = accuracy**2 * (x @ (self._metric * x)), np.inf
        along_x, along_y, loose = np.zeros(self.n), np.zeros(self.m), self._dual > 1e-7
        for _ in range(MOST_STEPS):
            # What the equations' multipliers can take up goes to them, or it would drown the rest.
            scaled_x, scaled_y = self._preconditioner.solve(residual, np.zeros(self.m), np.inf)
            taken = np.where(loose, 0.0, scaled_y)
            y, scaled_y, residual = y + taken, scaled_y - taken, residual - self._transpose @ taken
            size = scaled_x @ (self._metric * scaled_x) + scaled_y @ (self._dual * scaled_y)
            if not size > goal:
                break
            along_x, along_y = scaled_x + size / previous * along_x, scaled_y + size / previous * along_y
            bent = self._curvature(along_x)
            curvature = along_x @ bent + along_y @ (self._dual * along_y)
            if not curvature > 0:
                self.deficit = max(-curvature / (along_x @ along_x), 1e-8 * largest(self._sizes))
                break
            self.steps += 1
            length, previous = size / curvature, size
            x, y = x + length * along_x, y + length * along_y
            residual = residual - length * (bent + self._transpose @ along_y)
        # The steps went unrefined, so the factors' regularisation has let them drift off the equations.
        drift = bottom - self._jacobian @ x + self._dual * y
        if largest(drift) > DRIFT * largest(x):
            back_x, back_y = self._preconditioner.solve(np.zeros(self.n), drift, 1e-3)
            x, y = x + back_x, y + back_y
        return x, y

    def _curvature(self, x: Vector) -> Vector:
        return self._hessian @ x + self._primal * x
