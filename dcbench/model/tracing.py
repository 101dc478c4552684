"""Turns Python functions into CasADi graphs, and graphs into quick NumPy functions."""

import warnings
from collections.abc import Callable
from typing import Any

import casadi
import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector
from dcbench.model.errors import InputError, require

ADVICE = "use NumPy's or CasADi's functions, not math's, and casadi.if_else in place of a branch"


def column(values: Any, like: Any) -> Any:
    """Numbers and expressions, nested or not, as one dense column of the same class as `like`."""
    if isinstance(values, np.ndarray):
        values = values.ravel().tolist()
    if isinstance(values, list | tuple):
        values = casadi.vertcat(*(column(value, like) for value in values))
    return casadi.densify(casadi.vec(type(like)(values)))


def trace(name: str, function: Callable[..., Any], x: Any) -> Any:
    """Call `function` on symbols: a NumPy array of them, or else the CasADi vector itself."""
    entries = np.empty(x.numel(), object)
    for index, entry in enumerate(casadi.vertsplit(x)):
        entries[index] = entry
    failures = []
    for argument in (entries, x):
        try:
            with np.errstate(all="ignore"), warnings.catch_warnings():
                warnings.simplefilter("ignore", FutureWarning)  # CasADi's notice on NumPy's functions
                traced = column(function(argument), x)
        except Exception as error:  # it is the user's function, and may raise anything
            failures.append(" ".join(f"{type(error).__name__}: {error}".split())[:160])
            continue
        if not holds_nan(traced):
            return traced
        failures.append("it holds NaN, which is what a symbol gives when it is converted to a float")
    raise InputError(f"{name} cannot be traced ({failures[0]}); {ADVICE}")


def holds_nan(expression: Any) -> bool:
    if not isinstance(expression, casadi.SX):
        return False
    graph = casadi.Function("graph", casadi.symvar(expression), [expression])
    constants = (k for k in range(graph.n_instructions()) if graph.instruction_id(k) == casadi.OP_CONST)
    return any(np.isnan(graph.instruction_constant(k)) for k in constants)


def as_expression(name: str, given: Any, x: Any) -> Any:
    """A column in the symbols `x`, from a function or from expressions."""
    if callable(given) and not isinstance(given, casadi.SX | casadi.MX):
        return trace(name, given, x)
    try:
        expression = column(given, x)
    except (NotImplementedError, TypeError, RuntimeError):
        raise InputError(f"{name} must be a function, or CasADi expressions in `variables`") from None
    free = casadi.Function("graph", [x], [expression], {"allow_free": True}).get_free()
    require(not free, f"{name} depends on {', '.join(free[:3])}, which `variables` does not hold")
    return expression


def constant_matrix(matrix: Matrix) -> Any:
    """A dense or sparse matrix as a sparse CasADi one."""
    stored = sp.csc_array(matrix)
    stored.sort_indices()
    pattern = casadi.Sparsity(*stored.shape, stored.indptr.tolist(), stored.indices.tolist())
    return casadi.DM(pattern, stored.data)


class Compiled:
    """Evaluates an expression's stored entries through buffers, which spares CasADi's conversions."""

    def __init__(self, inputs: list[Any], expression: Any) -> None:
        self._arguments = [np.zeros(symbols.numel()) for symbols in inputs]
        self._entries = np.zeros(expression.nnz())
        self._function = casadi.Function("compiled", inputs, [expression])
        self._buffer, self._evaluate = self._function.buffer()
        for index, argument in enumerate(self._arguments):
            self._buffer.set_arg(index, argument.data)
        self._buffer.set_res(0, self._entries.data)

    def __call__(self, *values: Vector) -> Vector:
        for argument, value in zip(self._arguments, values, strict=True):
            argument[:] = value
        self._evaluate()
        return self._entries.copy()


class CompiledMatrix:
    """Evaluates a matrix expression, as CSR with one pattern or as an array. A constant is one object."""

    def __init__(self, inputs: list[Any], expression: Any, *, dense: bool) -> None:
        by_rows = casadi.densify(expression.T) if dense else expression.T
        pattern = by_rows.sparsity()
        self._pattern = np.array(pattern.row(), np.int32), np.array(pattern.colind(), np.int32)
        self._entries, self._shape, self._dense = Compiled(inputs, by_rows), expression.shape, dense
        self._constant = None
        if not casadi.depends_on(expression, casadi.vertcat(*inputs)):
            self._constant = self(*(np.zeros(symbols.numel()) for symbols in inputs))

    def __call__(self, *values: Vector) -> Matrix:
        if self._constant is not None:
            return self._constant
        entries = self._entries(*values)
        if self._dense:
            return entries.reshape(self._shape)
        return sp.csr_array((entries, *self._pattern), self._shape)
