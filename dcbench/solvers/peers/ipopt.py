"""Ipopt, from the CasADi wheel, with exact sparse derivatives."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, ClassVar, Literal

import casadi
import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Matrix
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.result import Outcome, Status
from dcbench.model.tracing import constant_matrix
from dcbench.solvers.base import Iterative, Task

_STATUSES = {
    "Solve_Succeeded": Status.CONVERGED,
    "Solved_To_Acceptable_Level": Status.CONVERGED,
    "Infeasible_Problem_Detected": Status.INFEASIBLE,
    "Diverging_Iterates": Status.UNBOUNDED,
    "Maximum_Iterations_Exceeded": Status.ITERATION_LIMIT,
    "Maximum_WallTime_Exceeded": Status.TIME_LIMIT,
}


def _constant(matrix: Matrix) -> Any:
    return casadi.MX(constant_matrix(matrix))


def _quadratic_model(program: QuadraticProgram) -> tuple[dict[str, Any], dict[str, Any]]:
    """The program, and options that hand over its constant derivatives so that none is traced."""
    x, none = casadi.MX.sym("x", program.n), casadi.MX.sym("p", 0)
    weight, multipliers = casadi.MX.sym("weight"), casadi.MX.sym("multipliers", program.m)
    A, c = _constant(program.A), casadi.DM(program.c)
    curvature = casadi.mtimes(_constant(program.Q), x)
    objective, rows = casadi.dot(x, curvature / 2 + c), casadi.densify(casadi.mtimes(A, x))
    upper_triangle = weight * _constant(sp.triu(program.Q))
    return {"x": x, "f": objective, "g": rows}, {
        "grad_f": casadi.Function("grad_f", [x, none], [objective, casadi.densify(curvature + c)]),
        "jac_g": casadi.Function("jac_g", [x, none], [rows, A]),
        "hess_lag": casadi.Function("hess_lag", [x, none, weight, multipliers], [upper_triangle]),
        "ipopt.hessian_constant": "yes",
        "ipopt.jac_c_constant": "yes",
        "ipopt.jac_d_constant": "yes",
    }


@dataclass(frozen=True, kw_only=True)
class Ipopt(Iterative):
    """Takes a quadratic program, or any program whose `casadi_model()` gives `nlpsol` a model and options."""

    accepts: ClassVar[tuple[type[Problem], ...]] = (QuadraticProgram,)
    tolerance: float = 1e-8
    max_iterations: int = 3000
    mu_strategy: Literal["adaptive", "monotone"] = "adaptive"

    def applies_to(self, kind: type[Problem]) -> bool:
        return super().applies_to(kind) or hasattr(kind, "casadi_model")

    def starts(self) -> tuple[str, ...]:
        return ("given",)

    def prepare(self, task: Task) -> Callable[[], Outcome]:
        program = task.program
        has_model = hasattr(program, "casadi_model")
        model, derivatives = program.casadi_model() if has_model else _quadratic_model(program)
        settings = {
            "print_time": False,
            "calc_lam_p": False,
            "no_nlp_grad": True,
            "show_eval_warnings": False,
            "ipopt.print_level": 0,
            "ipopt.sb": "yes",
            "ipopt.tol": self.tolerance,
            "ipopt.max_iter": self.max_iterations,
            "ipopt.mu_strategy": self.mu_strategy,
            "ipopt.max_wall_time": min(max(task.monitor.time_limit, 1e-6), 1e19),
        }
        solver = casadi.nlpsol("ipopt", "ipopt", model, settings | derivatives)
        sides = {
            "lbx": program.lower,
            "ubx": program.upper,
            "lbg": program.row_lower,
            "ubg": program.row_upper,
        }

        def solve() -> Outcome:
            found, statistics = solver(x0=task.start, **sides), solver.stats()
            status = _STATUSES.get(statistics["return_status"], Status.STALLED)
            return Outcome(
                np.array(found["x"]).ravel(),
                status,
                statistics["iter_count"],
                multipliers=-np.array(found["lam_g"]).ravel(),
                message="" if status is Status.CONVERGED else f"Ipopt: {statistics['return_status']}",
            )

        return solve

    def run(self, task: Task) -> Outcome:
        return self.prepare(task)()
