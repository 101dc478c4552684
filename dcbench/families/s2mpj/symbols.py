"""Runs S2MPJ's element and group functions on symbols, branches included."""

import operator
from collections.abc import Callable
from types import SimpleNamespace
from typing import Any

import casadi
import numpy as np
import scipy.special

MOST_BRANCHES = 256
DEEPEST_BRANCH = 64


class Untraceable(Exception):
    """The function needs a number where it was given a symbol."""


class _Path:
    """One run of a function. It follows the given decisions, then takes every further branch as true."""

    def __init__(self, decisions: list[bool]) -> None:
        self.decisions = decisions
        self.conditions: list[Any] = []

    def decide(self, condition: Any) -> bool:
        if condition.is_constant():
            return bool(float(condition))
        for earlier, decision in zip(self.conditions, self.decisions, strict=False):
            if casadi.is_equal(earlier, condition, 2):
                return decision
        if len(self.conditions) >= DEEPEST_BRANCH:
            raise Untraceable("the length of a loop depends on the variables")
        self.conditions.append(condition)
        if len(self.decisions) < len(self.conditions):
            self.decisions.append(True)
        return self.decisions[len(self.conditions) - 1]


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray):
        value = value.item()
    return value.expression if isinstance(value, Symbol) else float(value)


def _lifted(operation: Callable[..., Any], *, swapped: bool = False) -> Callable[..., Any]:
    def method(self: "Symbol", *others: Any) -> Any:
        if any(isinstance(other, np.ndarray) for other in others):
            return NotImplemented
        arguments = [self.expression, *map(_plain, others)]
        return Symbol(operation(*(arguments[::-1] if swapped else arguments)), self.path)

    return method


def _comparison(operation: Callable[..., Any]) -> Callable[..., Any]:
    return lambda self, other: self.path.decide(operation(self.expression, _plain(other)))


class Symbol:
    """A scalar that refuses to become a float, where CasADi's own would silently give NaN."""

    def __init__(self, expression: Any, path: _Path) -> None:
        self.expression, self.path = expression, path

    __add__, __radd__ = _lifted(operator.add), _lifted(operator.add, swapped=True)
    __sub__, __rsub__ = _lifted(operator.sub), _lifted(operator.sub, swapped=True)
    __mul__, __rmul__ = _lifted(operator.mul), _lifted(operator.mul, swapped=True)
    __truediv__, __rtruediv__ = _lifted(operator.truediv), _lifted(operator.truediv, swapped=True)
    __pow__, __rpow__ = _lifted(operator.pow), _lifted(operator.pow, swapped=True)
    __neg__, __pos__, __abs__ = _lifted(operator.neg), _lifted(lambda same: same), _lifted(casadi.fabs)
    __lt__, __le__ = _comparison(operator.lt), _comparison(operator.le)
    __gt__, __ge__ = _comparison(operator.gt), _comparison(operator.ge)
    __eq__, __ne__ = _comparison(operator.eq), _comparison(operator.ne)

    def __bool__(self) -> bool:
        return self != 0

    def __float__(self) -> float:
        raise Untraceable("it converts a variable to a number")

    def __int__(self) -> int:
        return int(float(self))

    def item(self) -> "Symbol":
        return self


def _either(numeric: Callable[..., Any], symbolic: Callable[..., Any], arity: int = 1) -> Any:
    def function(*values: Any) -> Any:
        paths = [value.path for value in values if isinstance(value, Symbol)]
        return Symbol(symbolic(*map(_plain, values)), paths[0]) if paths else numeric(*values)

    return np.frompyfunc(function, arity, 1)


class _NumPy:
    """Stands in for NumPy: work arrays hold objects, and functions take numbers and symbols alike."""

    def __init__(self) -> None:
        same = ("exp", "log", "log10", "sqrt", "sin", "cos", "tan", "sinh", "cosh", "tanh", "sign")
        renamed = {"arcsin": "asin", "arccos": "acos", "arctan": "atan", "abs": "fabs", "absolute": "fabs"}
        for name, own in ({name: name for name in same} | renamed).items():
            setattr(self, name, _either(getattr(np, name), getattr(casadi, own)))
        self.arctan2 = _either(np.arctan2, casadi.atan2, 2)
        self.mod = _either(np.mod, lambda a, b: a - b * casadi.floor(a / b), 2)

    def zeros(self, shape: Any) -> Any:
        return np.full(shape, 0.0, object)

    def __getattr__(self, name: str) -> Any:
        return getattr(np, name)


#: What the functions of a problem's file see in place of their own imports.
NAMESPACE = {
    "np": _NumPy(),
    "special": SimpleNamespace(erf=_either(scipy.special.erf, casadi.erf)),
    "to_scalar": lambda value: np.asarray(value).flat[0],
}


def explore(function: Callable[[Callable[[Any], Any]], Any]) -> Any:
    """The expression that `function` computes. It gets a way to wrap a CasADi column as an array of symbols.

    The function runs once for each way through its branches, and conditionals join the results.
    """
    runs = 0

    def follow(decisions: list[bool]) -> Any:
        nonlocal runs
        if (runs := runs + 1) > MOST_BRANCHES:
            raise Untraceable(f"it has more than {MOST_BRANCHES} branches")
        path = _Path(list(decisions))
        try:
            value = _plain(function(lambda column: _wrapped(column, path)))
        except UnboundLocalError:  # no case was true: contradictory decisions, which no number can make
            value = 0.0
        for depth in reversed(range(len(decisions), len(path.conditions))):
            otherwise = follow([*path.decisions[:depth], False])
            value = casadi.if_else(path.conditions[depth], value, otherwise)
        return value

    return casadi.SX(follow([]))


def _wrapped(column: Any, path: _Path) -> Any:
    return np.array([Symbol(column[index], path) for index in range(column.numel())], object)
