"""A semidefinite program and its dual as one homogeneous system, whose start lies on the central path."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg import LinAlgError

from dcbench.model.arrays import Vector, largest
from dcbench.model.semidefinite import SemidefiniteProgram
from dcbench.numerics.block_scaling import ScaledSystem, Scaling, Stack, identity


@dataclass(frozen=True, eq=False)
class Iterate:
    """x, S and Y, each `tau` times those of the program. `kappa` is tau's partner; None if tau stays 1.

    Without kappa this is the feasible method of the thesis. With it, the start need not be feasible: the
    residuals fall in step with the gap, which keeps the two directions orthogonal (Ye, Todd and Mizuno).
    """

    program: SemidefiniteProgram
    stacks: list[Stack]
    x: Vector
    slack: Vector
    dual: Vector
    tau: float = 1.0
    kappa: float | None = None

    @classmethod
    def centre(cls, program: SemidefiniteProgram, stacks: list[Stack]) -> "Iterate":
        norms = np.sqrt((program.coefficients**2).sum(axis=0))
        slack, dual = max(1.0, largest(program.offset)), max(1.0, largest(program.c / norms))
        unit = identity(stacks)
        return cls(program, stacks, np.zeros(program.n), slack * unit, dual * unit, 1.0, slack * dual)

    @cached_property
    def scaling(self) -> Scaling:
        return Scaling(self.stacks, self.slack, self.dual)

    @cached_property
    def spectrum(self) -> Vector:
        """The eigenvalues of V, times the square root of mu."""
        own = self.scaling.spectrum
        return own if self.kappa is None else np.r_[own, math.sqrt(self.tau * self.kappa)]

    @cached_property
    def primal_residual(self) -> Vector:
        return self.program.coefficients @ self.x - self.tau * self.program.offset - self.slack

    @cached_property
    def dual_residual(self) -> Vector:
        return self.dual @ self.program.coefficients - self.tau * self.program.c

    @cached_property
    def error(self) -> float:
        """The largest of the relative residuals and gaps of the program's own point."""
        program, value = self.program, self.program.objective(self.x)
        gap = max(abs(value - program.offset @ self.dual), self.slack @ self.dual / self.tau)
        return max(
            largest(self.primal_residual) / self.tau / max(1.0, largest(program.offset)),
            largest(self.dual_residual) / self.tau / max(1.0, largest(program.c)),
            gap / max(self.tau, abs(value)),
        )


class Direction:
    """The solution of (40) in Djeffal 2013, with `target` for the eigenvalues of D_X + D_S."""

    def __init__(self, at: Iterate, system: ScaledSystem, target: Vector) -> None:
        program, scaling, count = at.program, at.scaling, at.scaling.spectrum.size
        system.factorise(scaling)
        share = 1.0 if at.kappa is None else -float(at.spectrum @ target / (at.spectrum @ at.spectrum))
        total, residual = scaling.diagonal(target[:count]), scaling.scale_slack(at.primal_residual)
        self._at, self._centre = at, scaling.diagonal(scaling.spectrum)
        self._tau = self._kappa = 0.0
        self._x, self._dual = system.solve(total - share * residual, -share * at.dual_residual)
        if at.kappa is not None:
            # F_0 is replaced by what the iterate makes of it, which does not grow as mu falls.
            offset = (self._centre + residual) / at.tau
            x_rate, dual_rate = system.solve(-offset, program.c)
            gap = program.offset @ at.dual - program.c @ at.x - at.kappa
            push = target[-1] * math.sqrt(at.kappa / at.tau)
            excess = (
                share * (gap - at.x @ at.dual_residual / at.tau) - offset @ self._dual - program.c @ self._x
            )
            self._tau = (excess - push) / (offset @ dual_rate + program.c @ x_rate - at.kappa / at.tau)
            self._kappa = push - at.kappa * self._tau / at.tau
            self._x = self._x + self._tau * (x_rate + at.x / at.tau)
            self._dual = self._dual + self._tau * dual_rate
        self._slack = program.coefficients @ self._x - self._tau * program.offset + share * at.primal_residual
        self._blocks = list(
            zip(*map(scaling.matrices, (self._centre, total - self._dual, self._dual)), strict=True)
        )

    def longest_step(self) -> float:
        at, rates = self._at, [0.0]
        for centre, *steps in self._blocks:
            roots = np.sqrt(np.diagonal(centre, axis1=1, axis2=2))
            rates.append(np.linalg.eigvalsh(np.array(steps) / roots[:, None, :] / roots[:, :, None]).min())
        if at.kappa is not None:
            rates += [self._tau / at.tau, self._kappa / at.kappa]
        return -1 / min(rates) if min(rates) < 0 else math.inf

    def spectrum_after(self, length: float) -> Vector:
        at, squares = self._at, []
        for centre, slack, dual in self._blocks:
            root = np.linalg.cholesky(centre + length * slack)
            squares.append(np.linalg.eigvalsh(root.mT @ (centre + length * dual) @ root).ravel())
        if at.kappa is not None:
            squares.append(np.array([(at.tau + length * self._tau) * (at.kappa + length * self._kappa)]))
        if not (joined := np.concatenate(squares)).min() > 0:
            raise LinAlgError("the step leaves the cone")
        return np.sqrt(joined)

    def taken(self, length: float) -> Iterate:
        at = self._at
        return Iterate(
            at.program,
            at.stacks,
            at.x + length * self._x,
            at.slack + length * self._slack,
            at.dual + length * at.scaling.unscale_dual(self._dual),
            at.tau + length * self._tau,
            None if at.kappa is None else at.kappa + length * self._kappa,
        )
