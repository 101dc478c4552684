"""The Newton system that IPDCA and NIPA share."""

from typing import Literal, TypeAlias

import numpy as np

from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.numerics.kkt import KKTSystem
from dcbench.numerics.projected_cg import ProjectedCG, affordable_steps
from dcbench.solvers.interior.standard_form import StandardForm

LinearSolver: TypeAlias = Literal["auto", "direct", "cg"]

FIRST_SHIFT, LEAST_SHIFT, GREATEST_SHIFT = 1e-2, 1e-20, 1e20
SHIFT_FACTOR = 3.0
LEAST_SHARE = 1e-3
LEAST_SLACK_WEIGHT = 1e-14
#: It enters the factors alone, and refinement takes it out again.
REGULARISATION = (1e-11, 1e-11)
#: The dual regularisation that stays, once a residual above `UNSOLVED` has shown the rows to be dependent.
RESCUE, UNSOLVED = 1e-8, 1e-5
#: Conjugate gradients give way to factors once they have cost this many factorisations more.
OVERDRAFT = 5


class NewtonSystem:
    """Solves (H + weights + shift) dv - J'dy = force and J dv + dual_shift dy = -residual.

    The slacks are eliminated. The shift is the least, to a factor, that gives the matrix the inertia of a
    minimum, and at least `least_shift`. Where the rows are linear, each variable takes a share of it in
    proportion to its row of H: a uniform shift would let only the most curved variables move.
    """

    def __init__(self, form: StandardForm, linear_solver: LinearSolver, dual_shift: float = 0.0) -> None:
        self._form, self._linear_solver, self._dual_shift = form, linear_solver, dual_shift
        self._system: KKTSystem | ProjectedCG | None = None
        self._hessian: Matrix = None
        self._shares: Vector | float = 1.0
        self.shift = self.least_shift = self._last_shift = 0.0
        self._was_raised, self._factorisations, self._affordable = False, 0, np.inf

    def factorise(self, hessian: Matrix, jacobian: Matrix, weights: Vector) -> bool:
        if not largest(hessian) + largest(weights) < np.inf:
            return False
        if hessian is not self._hessian and self._form.is_linear and largest(hessian):
            sizes = abs(hessian).sum(axis=1)
            self._shares = np.maximum(LEAST_SHARE, sizes / sizes.max())
        self._hessian, self._system = hessian, self._chosen(hessian, jacobian)
        self._system.update(hessian, jacobian)
        self._weights = weights[: self._form.n]
        self._slack_weights = np.maximum(weights[self._form.n :], LEAST_SLACK_WEIGHT)
        # Where the last shift was only just enough, trying none would waste a factorisation.
        self.shift = max(self.least_shift, self.shift / SHIFT_FACTOR if self._was_raised else 0.0)
        self._was_raised = self._rescued = False
        self._factorisations += 1
        return self._convexify()

    def _chosen(self, hessian: Matrix, jacobian: Matrix) -> KKTSystem | ProjectedCG:
        if self._system is None:
            if self._linear_solver != "cg":
                self._affordable = (
                    affordable_steps(hessian, jacobian) if self._linear_solver == "auto" else 0.0
                )
            return (ProjectedCG if self._affordable else KKTSystem)(hessian, jacobian)
        allowance = self._affordable * (self._factorisations + OVERDRAFT)
        if isinstance(self._system, ProjectedCG) and self._system.steps > allowance:
            return KKTSystem(hessian, jacobian)
        return self._system

    def _convexify(self) -> bool:
        assert self._system is not None
        while self.shift <= GREATEST_SHIFT:
            dual = np.full(self._form.m, self._dual_shift + RESCUE * self._rescued)
            dual[self._form.slacked] += 1 / self._slack_weights
            if self._system.factorise(self._weights + self.shift * self._shares, dual, REGULARISATION):
                self._last_shift = self.shift or self._last_shift
                return True
            if self._system.singular and self._form.m and not self._rescued:
                self._rescued = True
            elif self.shift:
                self._was_raised = True
                self.shift *= SHIFT_FACTOR if self.shift < 30 * self._last_shift else 10
            elif self._last_shift:
                self.shift = max(LEAST_SHIFT, self._last_shift / SHIFT_FACTOR)
            else:
                self.shift = FIRST_SHIFT * max(FIRST_SHIFT, largest(self._hessian))
        return False

    def solve(self, force: Vector, residual: Vector, error: float = 0.0) -> tuple[Vector, Vector]:
        """The steps dv and dy. The larger the iterate's KKT `error`, the less exact they need be."""
        system, form, bottom = self._system, self._form, -residual
        assert system is not None
        bottom[form.slacked] += force[form.n :] / self._slack_weights
        iterative = isinstance(system, ProjectedCG)
        accuracy = min(max(error, 1e-4), 1e-2) if iterative else min(1e-6 * error, 1e-8)
        while True:
            step, negated = system.solve(force[: form.n], bottom, accuracy)
            if isinstance(system, ProjectedCG) and system.deficit:
                self.shift, self._was_raised = 2 * (self.shift + system.deficit), True
            elif not system.error < UNSOLVED and form.m and not self._rescued:
                self._rescued = True
            else:
                break
            if not self._convexify():
                break
        slack_step = (force[form.n :] + negated[form.slacked]) / self._slack_weights
        return np.concatenate([step, slack_step]), -negated

    def damp(self, kept: float) -> None:
        """Act as a trust region would, given the share of the last step that the line search kept."""
        if kept < 0.1:
            self.least_shift = max(1e-4, 4 * self.shift) if kept else max(1e-2, 100 * self.shift)
        elif kept == 1:
            self.least_shift = self.least_shift / 10 if self.least_shift > 1e-10 else 0.0
