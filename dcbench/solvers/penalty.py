"""The classical penalty methods, as Anzi 2009 states them in chapter 3. For small smooth programs."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, ClassVar, Literal

import numpy as np
from scipy.optimize import minimize

from dcbench.model.arrays import Vector, largest
from dcbench.model.errors import require
from dcbench.model.problem import Problem, SmoothProgram
from dcbench.model.result import Outcome, Status
from dcbench.numerics.matrices import dense
from dcbench.solvers.base import Iterative, Task

LARGEST = 500
DIVERGED = 1e12
#: A round that multiplies the start's violation by this much is dropped.
RUNAWAY = 1e3
#: A term of the penalty, its slope and its curvature, as functions of g (feasible where g <= 0) and of c.
Term = Callable[[Vector, float], tuple[Vector, Vector, Vector]]
TERMS: dict[str, Term] = {
    "exterior": lambda g, c: (c * np.maximum(g, 0) ** 2 / 2, c * np.maximum(g, 0), c * (g > 0)),
    "log_barrier": lambda g, c: (-np.log(-g) / c, -1 / (c * g), 1 / (c * g**2)),
    "inverse_barrier": lambda g, c: (-1 / (c * g), 1 / (c * g**2), -2 / (c * g**3)),
}


class _Sides:
    """Every finite side of a row or a bound, as g(x) <= 0. An equality gives two."""

    def __init__(self, program: SmoothProgram) -> None:
        self.program = program
        sides = np.r_[program.row_upper, program.upper, -program.row_lower, -program.lower]
        is_lower, self._source = np.divmod(np.flatnonzero(np.isfinite(sides)), program.m + program.n)
        self._signs, self._sides = 1.0 - 2 * is_lower, sides[np.isfinite(sides)]

    def values(self, x: Vector) -> Vector:
        return self._signs * np.r_[self.program.constraints(x), x][self._source] - self._sides

    def jacobian(self, x: Vector) -> Vector:
        return self._signs[:, None] * np.r_[dense(self.program.jacobian(x)), np.eye(x.size)][self._source]

    def multipliers(self, weights: Vector) -> Vector:
        """Those of the program's rows, from those of the sides."""
        return -np.bincount(self._source, self._signs * weights, self.program.m)[: self.program.m]


@dataclass(frozen=True, kw_only=True)
class Penalty(Iterative):
    """Minimise f plus a penalty of weight c, for c = `weight`, then `growth` times more, and so on.

    `method` is `exterior`, (3.4); `inverse_barrier`, (3.15); `log_barrier`, (3.16); or `exact`, the l1
    penalty (3.20). It stops when the violation, and each multiplier times its slack, are below `tolerance`.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (SmoothProgram,)
    method: Literal["exterior", "inverse_barrier", "log_barrier", "exact"] = "exterior"
    tolerance: float = 5e-7
    max_iterations: int = 20
    weight: float = 1.0
    growth: float = 10.0

    def __post_init__(self) -> None:
        super().__post_init__()
        require(0 < self.weight < np.inf, f"weight must be positive and finite, not {self.weight}")
        require(1 < self.growth < np.inf, f"growth must be above 1 and finite, not {self.growth}")

    def starts(self) -> tuple[str, ...]:
        return ("given",)

    def run(self, task: Task) -> Outcome:
        program, monitor, x = task.program, task.monitor, task.start
        require(
            program.n + program.m <= LARGEST, f"penalty is dense and stops at n + m = {LARGEST}; try ipdca"
        )
        sides = _Sides(program)
        if self.method.endswith("barrier"):
            flat = (program.row_lower == program.row_upper).any() or (program.lower == program.upper).any()
            require(not flat, "a barrier needs an interior point, and an equality leaves none")
            require((sides.values(x) < 0).all(), "a barrier needs a start strictly inside every constraint")
        require(np.isfinite(program.objective(x)), "the objective is not finite at the start")

        def halt(intermediate_result: Any) -> None:
            if monitor.interruption():
                raise StopIteration

        monitor.record(x, objective=program.objective(x))
        runaway = RUNAWAY * (1 + largest(np.maximum(sides.values(x), 0)))
        for iteration in range(1, self.max_iterations + 1):
            c = self.weight * self.growth ** (iteration - 1)
            with np.errstate(all="ignore"):
                found, weights = (_exact if self.method == "exact" else self._smooth)(sides, x, c, halt)
            if status := monitor.interruption():
                return Outcome(x, status, iteration - 1)
            g = sides.values(found)
            violation, slack = largest(np.maximum(g, 0)), largest(weights * np.minimum(g, 0))
            if not (largest(found) < DIVERGED and violation < runaway):
                continue  # c is too small to hold the objective back
            x = found
            monitor.record(x, objective=program.objective(x), infeasibility=violation, weight=c)
            if max(violation, slack) <= self.tolerance:
                multipliers = sides.multipliers(weights)
                return Outcome(
                    x, Status.CONVERGED, iteration, multipliers=multipliers, extras={"final_weight": c}
                )
        return Outcome(x, Status.ITERATION_LIMIT, self.max_iterations)

    def _smooth(self, sides: _Sides, start: Vector, c: float, halt: Any) -> tuple[Vector, Vector]:
        program, term = sides.program, TERMS[self.method]

        def value(x: Vector) -> float:
            g = sides.values(x)
            total = program.objective(x) + term(g, c)[0].sum()
            return total if np.isfinite(total) and (self.method == "exterior" or (g < 0).all()) else np.inf

        def gradient(x: Vector) -> Vector:
            return np.nan_to_num(program.gradient(x) + term(sides.values(x), c)[1] @ sides.jacobian(x))

        def hessian(x: Vector) -> Vector:
            (_, slopes, curvatures), rows = term(sides.values(x), c), sides.jacobian(x)
            own = dense(program.hessian(x, sides.multipliers(slopes)))
            return np.nan_to_num(own + rows.T @ (curvatures[:, None] * rows), posinf=0, neginf=0)

        options = {"gtol": 1e-10, "maxiter": 500, "max_trust_radius": 10 * DIVERGED}
        x = minimize(
            value, start, jac=gradient, hess=hessian, method="trust-exact", callback=halt, options=options
        ).x
        return x, term(sides.values(x), c)[1]


def _exact(sides: _Sides, start: Vector, c: float, halt: Any) -> tuple[Vector, Vector]:
    """The kinks go into constraints: minimise f + c sum(t) over t >= g(x), t >= 0."""
    program, n, excess = sides.program, start.size, np.maximum(sides.values(start), 0.0)
    above = {
        "type": "ineq",
        "fun": lambda z: z[n:] - sides.values(z[:n]),
        "jac": lambda z: np.c_[-sides.jacobian(z[:n]), np.eye(excess.size)],
    }
    found = minimize(
        lambda z: program.objective(z[:n]) + c * z[n:].sum(),
        np.r_[start, excess],
        jac=lambda z: np.r_[program.gradient(z[:n]), np.full(excess.size, c)],
        bounds=[(None, None)] * n + [(0.0, None)] * excess.size,
        constraints=[above] if excess.size else [],
        method="SLSQP",
        callback=halt,
        options={"ftol": 1e-14, "maxiter": 500},
    )
    return found.x[:n], np.zeros(excess.size)
