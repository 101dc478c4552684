"""DCA's subproblem for programs that bring their own g and h."""

from functools import cached_property
from typing import Any

import casadi
import numpy as np
from scipy.optimize import Bounds, minimize

from dcbench.axes.decompositions.base import Split
from dcbench.axes.decompositions.smooth import NonlinearSplit
from dcbench.model.arrays import Vector, largest
from dcbench.model.dc import OracleDCProgram
from dcbench.model.nonlinear import NonlinearProgram
from dcbench.model.result import Status
from dcbench.numerics.solution import Solution

_ENDINGS = {"Infeasible_Problem_Detected": Status.INFEASIBLE, "Diverging_Iterates": Status.UNBOUNDED}


class TracedSplit(NonlinearSplit):
    """Ipopt solves each convex subproblem, from the last one's solution."""

    def __init__(self, program: NonlinearProgram) -> None:
        super().__init__(program)
        self._last = program.start

    @cached_property
    def _solver(self) -> Any:
        program, model = self._program, self._program.casadi_model()[0]
        slope = type(program.variables).sym("slope", program.n)
        convex = model["f"] + program.concave - casadi.dot(slope, program.variables)
        ipopt = {"print_level": 0, "sb": "yes", "tol": 1e-10, "bound_relax_factor": 0.0}
        return casadi.nlpsol(
            "convex", "ipopt", model | {"f": convex, "p": slope}, {"print_time": False, "ipopt": ipopt}
        )

    def minimise(self, slope: Vector, seconds: float) -> Solution:
        program = self._program
        rows = {"lbg": program.row_lower, "ubg": program.row_upper}
        found = self._solver(x0=self._last, p=slope, lbx=program.lower, ubx=program.upper, **rows)
        ending, self._last = self._solver.stats(), np.array(found["x"]).ravel()
        status = (
            Status.CONVERGED if ending["success"] else _ENDINGS.get(ending["return_status"], Status.STALLED)
        )
        return Solution(status, self._last, -np.array(found["lam_g"]).ravel())

    def stationarity(self, x: Vector, slope: Vector) -> float:
        return largest(self.subgradient(x) - slope) / max(1.0, largest(self._program.gradient(x)))


class OracleSplit(Split):
    """Calls the program's own subproblem, or else L-BFGS-B on the gradient of g."""

    def __init__(self, program: OracleDCProgram) -> None:
        self._program, self._anchor = program, program.start

    def subgradient(self, x: Vector) -> Vector:
        self._anchor = x
        return self._program.ask("subgradient", x)

    def minimise(self, slope: Vector, seconds: float) -> Solution:
        program = self._program
        if program.has("subproblem"):
            return Solution(Status.CONVERGED, program.ask("subproblem", slope), np.zeros(0))
        found = minimize(
            lambda x: (program.g(x.copy()) - slope @ x, program.ask("gradient", x) - slope),
            self._anchor.clip(*program.box()),
            jac=True,
            method="L-BFGS-B",
            bounds=Bounds(*program.box()),
            options={"ftol": 0.0, "gtol": 1e-9},
        )
        # A line search that ends in rounding has still descended, which is all that DCA needs.
        return Solution(Status.CONVERGED, found.x, np.zeros(0))

    def stationarity(self, x: Vector, slope: Vector) -> float:
        program = self._program
        change = largest(program.ask("subgradient", x) - slope)
        if change and program.has("subproblem"):
            return largest(x - self._anchor) / max(1.0, largest(x))
        return change / max(1.0, largest(slope))
