"""The kernel-function method for semidefinite programs: chapter 4 of Djeffal 2013."""

import math
from dataclasses import dataclass
from typing import ClassVar, Literal

import numpy as np
from scipy.linalg import LinAlgError, lapack
from scipy.optimize import minimize_scalar

from dcbench.model.arrays import Vector, largest
from dcbench.model.errors import require
from dcbench.model.problem import Problem
from dcbench.model.result import Outcome, Status
from dcbench.model.semidefinite import SemidefiniteProgram
from dcbench.numerics.block_scaling import ScaledSystem, stacks_of
from dcbench.solvers.base import Task
from dcbench.solvers.central.base import TO_BOUNDARY, TwoModes, require_share
from dcbench.solvers.central.embedding import Direction, Iterate
from dcbench.solvers.central.kernels import LogarithmicKernel, PowerKernel

#: How nearly a ray must meet its equations, relative to what it gains, to prove that there is no solution.
CERTIFICATE = 1e-8
#: Rounding has the last word once mu has fallen this far below its value at the best point.
FRUITLESS_FALL = 1e-12


@dataclass(frozen=True, kw_only=True)
class KernelPath(TwoModes):
    """Lowers mu by the share `reduction` (theta), then steps until the proximity is within `threshold` (tau).

    `power` is the thesis's m. `step` is a search on the proximity, or the theory's (65). The iterations are
    the inner ones. `replay` starts from the program's strictly feasible pair and stops on n mu; `safe` needs
    no start, for it solves the self-dual embedding, and it stops on relative errors.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (SemidefiniteProgram,)
    tolerances: ClassVar[dict[str, float]] = {"safe": 1e-7, "replay": 1e-6}
    kernel: Literal["power", "logarithmic"] = "power"
    power: float = 5.0
    reduction: float = 0.5
    threshold: float = 3.0
    step: Literal["search", "theory"] = "search"

    def __post_init__(self) -> None:
        super().__post_init__()
        require_share("reduction", self.reduction)
        require(4 < self.power <= 100, f"power must be above 4 and at most 100, not {self.power}")
        require(1 <= self.threshold < math.inf, f"threshold must be at least 1, not {self.threshold}")

    @property
    def _kernel(self) -> PowerKernel | LogarithmicKernel:
        return PowerKernel(self.power) if self.kernel == "power" else LogarithmicKernel()

    def run(self, task: Task) -> Outcome:
        program, monitor = task.program, task.monitor
        _require_independent(program)
        best = point = Iterate.centre(program, stacks_of(program)) if self.safe else _given(program)
        system, order = ScaledSystem(program), point.spectrum.size
        best_mu = mu = float(np.mean(point.spectrum**2))
        status, inner, outer, first_gap = None, 0, 0, order * mu
        monitor.record(point.x, objective=program.objective(point.x), error=point.error)
        while status is None:
            centred = self._proximity(point.spectrum, mu) <= self.threshold
            if point.error <= self.accuracy if self.safe else centred and order * mu < self.accuracy:
                status = Status.CONVERGED
            elif centred and not monitor.interruption():
                mu, outer = (1 - self.reduction) * mu, outer + 1
            elif not (status := self.interruption(monitor, inner) or _certified(point)):
                following = self._advance(point, system, mu) if mu > FRUITLESS_FALL * best_mu else None
                if following is None:
                    status = Status.STALLED
                    break
                point, inner = following, inner + 1
                if not self.safe or point.error < best.error:
                    best, best_mu = point, mu
                monitor.record(
                    point.x / point.tau, objective=program.objective(point.x) / point.tau, error=point.error
                )
        extras: dict[str, float] = {"outer_iterations": outer}
        if isinstance(kernel := self._kernel, PowerKernel):
            each = kernel.steps_to_centre(order, self.reduction, self.threshold)
            extras |= self.against_bound(inner, each * math.log(first_gap / self.accuracy) / self.reduction)
        if status in _MEANINGS:
            return Outcome(None, status, inner, message=_MEANINGS[status], extras=extras)
        message = f"no step makes progress, at a relative error of {best.error:.1e}" * (
            status is Status.STALLED
        )
        dual = best.dual / best.tau
        return Outcome(best.x / best.tau, status, inner, None, dual, message, extras, {"multipliers": dual})

    def _proximity(self, spectrum: Vector, mu: float) -> float:
        with np.errstate(over="ignore"):
            return float(self._kernel.value(spectrum / math.sqrt(mu)).sum())

    def _advance(self, point: Iterate, system: ScaledSystem, mu: float) -> Iterate | None:
        slopes = self._kernel.slope(point.spectrum / math.sqrt(mu))
        try:
            direction = Direction(point, system, -math.sqrt(mu) * slopes)
            longest = min(1.0, TO_BOUNDARY * direction.longest_step())
            if self.step == "theory":
                length = min(longest, self._kernel.default_step(float(np.linalg.norm(slopes)) / 2))
            else:
                length = minimize_scalar(
                    lambda length: math.log1p(self._proximity(direction.spectrum_after(length), mu)),
                    bounds=(0, longest),
                    method="bounded",
                    options={"xatol": 0.01 * longest},
                ).x
            following = direction.taken(length)
            nearer = self._proximity(following.spectrum, mu) < self._proximity(point.spectrum, mu)
        except (LinAlgError, ValueError):  # rounding has spoilt a definite matrix, or made it infinite
            return None
        return following if nearer else None


_MEANINGS = {
    Status.INFEASIBLE: "a dual ray shows that no x makes the slack semidefinite",
    Status.UNBOUNDED: "the dual is infeasible: the objective falls along a ray",
}


def _certified(point: Iterate) -> Status | None:
    """What the embedding proves as tau vanishes."""
    program = point.program
    if point.kappa is None:
        return None
    sizes = np.sqrt((program.coefficients**2).sum(axis=0))
    gain, fall = program.offset @ point.dual, -program.objective(point.x)
    if (
        gain > 0
        and largest(point.dual @ program.coefficients / sizes) * largest(program.offset) < CERTIFICATE * gain
    ):
        return Status.INFEASIBLE
    if (
        fall > 0
        and largest(program.coefficients @ point.x - point.slack) * largest(program.c / sizes)
        < CERTIFICATE * fall
    ):
        return Status.UNBOUNDED
    return None


def _require_independent(program: SemidefiniteProgram) -> None:
    gram = (program.coefficients.T @ program.coefficients).toarray()
    norms = np.sqrt(gram.diagonal())
    rank = lapack.dpstrf(gram / np.outer(norms, norms), tol=1e-14)[2] if norms.all() else 0
    require(
        rank == program.n,
        "the matrices F_1, ..., F_n are linearly dependent, which the method does not allow",
    )


def _given(program: SemidefiniteProgram) -> Iterate:
    start, dual = program.start, program.dual_start
    require(dual is not None, "replay needs the program's start and dual_start; the mode safe needs neither")
    assert start is not None and dual is not None
    point = Iterate(program, stacks_of(program), start, program.slack(start), dual)
    inside = min(program.least_eigenvalue(point.slack), program.least_eigenvalue(dual)) > 0
    feasible = largest(point.dual_residual) <= 1e-9 * max(1.0, largest(program.c))
    require(inside and feasible, "no interior point: start and dual_start are not strictly feasible")
    return point
