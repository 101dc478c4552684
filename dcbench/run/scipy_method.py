"""`scipy.optimize.minimize(..., method=dcbench.ipdca)`."""

import inspect
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import scipy.sparse as sp
from scipy.optimize import Bounds, LinearConstraint, NonlinearConstraint, OptimizeResult

from dcbench import catalog
from dcbench.model.arrays import Vector
from dcbench.model.callables import CallableProgram, Piece
from dcbench.model.errors import require
from dcbench.model.monitor import Monitor
from dcbench.model.result import Status
from dcbench.run.method import assemble
from dcbench.run.pipeline import run_method

#: SciPy's names for our options.
_OPTIONS = {"tol": "tolerance", "maxiter": "max_iterations"}


def ipdca(
    fun: Callable[..., Any],
    x0: Any,
    args: tuple[Any, ...] = (),
    jac: Any = None,
    hess: Any = None,
    hessp: Any = None,
    bounds: Any = None,
    constraints: Any = (),
    callback: Callable[..., Any] | None = None,
    *,
    disp: bool = False,
    time_limit: float | None = None,
    **options: Any,
) -> OptimizeResult:
    """IPDCA as a method of `scipy.optimize.minimize`. `success` is the verifier's word, not the solver's."""

    def curvature(x: Vector, weights: Vector) -> Any:
        return hess(x, *args) if callable(hess) else [hessp(x, unit, *args) for unit in np.eye(x.size)]

    objective = Piece(_with(fun, args), _with(jac, args), curvature if callable(hess) or hessp else None)
    listed = constraints if isinstance(constraints, list | tuple) else [constraints] if constraints else []
    program = CallableProgram(objective, x0, [_piece(constraint) for constraint in listed], *_sides(bounds))
    named = {_OPTIONS.get(name, name): value for name, value in options.items() if value is not None}
    method = assemble(CallableProgram, catalog.choose("solver", {"name": "ipdca"} | named))
    result = run_method(program, method, 0, _CallingMonitor(time_limit, callback, program))
    message = "; ".join(filter(None, [str(result.status), result.message]))
    if disp:
        print(f"IPDCA: {message}; objective {result.objective:.10g} after {result.iterations} iterations")
    return OptimizeResult(
        x=np.array(result.x),
        fun=result.objective,
        success=result.verified,
        status=0 if result.verified else max(1, list(Status).index(result.status)),
        message=message,
        nit=result.iterations,
        maxcv=result.infeasibility,
        optimality=result.residual,
    )


def _with(function: Any, args: Any) -> Any:
    return (lambda x: function(x, *args)) if callable(function) else None


def _scalar_if_single(side: Any) -> Any:
    return np.ravel(side)[0] if np.size(side) == 1 else side


def _sides(bounds: Any) -> tuple[Any, ...]:
    if isinstance(bounds, Bounds | LinearConstraint | NonlinearConstraint):
        return _scalar_if_single(bounds.lb), _scalar_if_single(bounds.ub)
    return (None, None) if bounds is None else tuple(zip(*bounds, strict=True))


def _piece(constraint: Any) -> Piece:
    if isinstance(constraint, LinearConstraint):
        A = constraint.A
        flat = sp.csr_array((A.shape[1], A.shape[1]))
        return Piece(lambda x: A @ x, lambda x: A, lambda x, weights: flat, *_sides(constraint))
    if isinstance(constraint, NonlinearConstraint):
        hessian = constraint.hess if callable(constraint.hess) else None
        return Piece(constraint.fun, _with(constraint.jac, ()), hessian, *_sides(constraint))
    known = (
        isinstance(constraint, Mapping) and constraint.get("type") in ("eq", "ineq") and "fun" in constraint
    )
    require(
        known, "a constraint must be one of SciPy's classes, or a dict with type 'eq' or 'ineq' and a fun"
    )
    args, upper = constraint.get("args", ()), 0.0 if constraint["type"] == "eq" else None
    return Piece(_with(constraint["fun"], args), _with(constraint.get("jac"), args), None, 0.0, upper)


class _CallingMonitor(Monitor):
    """Calls back after each iteration, in either of SciPy's conventions. `StopIteration` ends the run."""

    def __init__(
        self, time_limit: float | None, callback: Any = None, program: Any = None, **options: Any
    ) -> None:
        super().__init__(time_limit, **options)
        self._callback, self._program, self._stopped = callback, program, False

    def record(self, x: Vector | None = None, **figures: float) -> None:
        super().record(x, **figures)
        if self._callback is None or x is None or self._count == 1:
            return
        try:
            if set(inspect.signature(self._callback).parameters) == {"intermediate_result"}:
                self._callback(intermediate_result=OptimizeResult(x=x.copy(), fun=self._program.objective(x)))
            else:
                self._callback(x.copy())
        except StopIteration:
            self._stopped = True

    def interruption(self) -> Status | None:
        return Status.ITERATION_LIMIT if self._stopped else super().interruption()
