"""Expressions of an .nl file: read into a flat list, then turned into a polynomial or into CasADi symbols."""

import operator
from collections.abc import Callable, Container
from functools import reduce
from typing import Any, TypeAlias

from dcbench.formats.draft import unsupported
from dcbench.formats.nl_stream import Stream
from dcbench.formats.numbers import quoted
from dcbench.model.errors import InputError, require

#: Prefix order. An item is ("n", value), ("v", index), or (operation, number of operands).
Expression: TypeAlias = list[tuple[str, Any]]
#: The coefficient of each product of variables; () is the constant.
Polynomial: TypeAlias = dict[tuple[int, ...], float]

_UNARY = {13: "floor", 14: "ceil", 15: "fabs", 16: "negative", 34: "logic_not", 37: "tanh", 38: "tan"}
_UNARY |= {39: "sqrt", 40: "sinh", 41: "sin", 42: "log10", 43: "log", 44: "exp", 45: "cosh", 46: "cos"}
_UNARY |= {47: "atanh", 49: "atan", 50: "asinh", 51: "asin", 52: "acosh", 53: "acos"}
_BINARY = {0: "plus", 1: "minus", 2: "times", 3: "rdivide", 4: "fmod", 5: "power", 6: "less", 48: "atan2"}
_BINARY |= {20: "logic_or", 21: "logic_and", 22: "lt", 23: "le", 24: "eq", 28: "ge", 29: "gt", 30: "ne"}
_LISTS = {11: "fmin", 12: "fmax", 54: "plus"}
_OPERATIONS = {code: (name, 1) for code, name in _UNARY.items()}
_OPERATIONS |= {code: (name, 2) for code, name in _BINARY.items()} | {35: ("if_else", 3)}
_CONSTANTS = {"n": "d", "s": "h", "l": "i"}
_PIECEWISE_LINEAR = 64


def read_expression(stream: Stream, n: int, defined: Container[int]) -> Expression:
    expression: Expression = []
    waiting = 1
    while waiting:
        letter, waiting = stream.letter(), waiting - 1
        if letter in _CONSTANTS:
            expression.append(("n", float(stream.rest(_CONSTANTS[letter])[0])))
        elif letter == "v":
            expression.append(("v", checked_variable(stream.rest("i")[0], n, defined)))
        elif letter == "o":
            expression.append(_operation(stream))
            waiting += expression[-1][1]
        else:
            require(letter, "the file ends within an expression: it is truncated")
            raise InputError(f"an expression cannot hold a record that begins with {quoted(letter)}")
    return expression


def checked_variable(index: int, n: int, defined: Container[int] = ()) -> int:
    if not 0 <= index < n and index not in defined:
        raise InputError(f"the variable v{index} does not exist")
    return index


def _operation(stream: Stream) -> tuple[str, int]:
    (code,) = stream.rest("i")
    if code in _LISTS:
        (operands,) = stream.record("i")
        require(operands > 0, "a list needs at least one operand")
        return _LISTS[code], operands
    if code not in _OPERATIONS:
        raise unsupported("piecewise linear terms" if code == _PIECEWISE_LINEAR else f"operators o{code}")
    return _OPERATIONS[code]


def _evaluate(expression: Expression, apply: Callable[[str, Any], Any]) -> Any:
    """With a stack of its own: a long sum may be nested as deeply as it is long."""
    stack: list[Any] = []
    for name, argument in reversed(expression):
        stack.append(apply(name, argument if name in ("n", "v") else [stack.pop() for _ in range(argument)]))
    return stack[0]


class NotQuadratic(Exception):
    """The degree is above two, or multiplying out would take more than the allowed work."""


class Expander:
    """Multiplies expressions out, within a budget of terms that keeps the time linear in the file's size."""

    def __init__(self, defined: dict[int, Expression], budget: int) -> None:
        self.budget = budget
        self.defined: dict[int, Polynomial] = {}
        for index, expression in defined.items():
            self.defined[index] = self(expression)

    def __call__(self, expression: Expression) -> Polynomial:
        return _evaluate(expression, self._apply)

    def _spend(self, terms: int) -> None:
        self.budget -= terms
        if self.budget < 0:
            raise NotQuadratic

    def _product(self, left: Polynomial, right: Polynomial) -> Polynomial:
        self._spend(len(left) * len(right))
        product: Polynomial = {}
        for a, u in left.items():
            for b, v in right.items():
                if len(a) + len(b) > 2:
                    raise NotQuadratic
                product[a + b] = product.get(a + b, 0.0) + u * v
        return product

    def _sum(self, operands: list[Polynomial]) -> Polynomial:
        total = max(operands, key=len)
        for operand in operands:
            if operand is not total:
                for term, value in operand.items():
                    total[term] = total.get(term, 0.0) + value
        return total

    def _apply(self, name: str, operands: Any) -> Polynomial:
        if name == "n":
            return {(): operands}
        if name == "v":
            return self._product(self.defined.get(operands, {(operands,): 1.0}), {(): 1.0})
        constant = operands[-1][()] if operands[-1].keys() == {()} else None
        match name:
            case "plus":
                return self._sum(operands)
            case "minus" | "negative":
                return self._sum([*operands[:-1], self._product(operands[-1], {(): -1.0})])
            case "times":
                return self._product(*operands)
            case "rdivide" if constant:
                return self._product(operands[0], {(): 1 / constant})
            case "power" if constant in (1, 2):
                return self._product(operands[0], operands[0] if constant == 2 else {(): 1.0})
        raise NotQuadratic


def symbolic(expression: Expression, variables: dict[int, Any]) -> Any:
    import casadi

    special: dict[str, Any] = {"negative": operator.neg, "less": lambda a, b: casadi.fmax(a - b, 0)}

    def apply(name: str, operands: Any) -> Any:
        if name in ("n", "v"):
            return casadi.SX(operands) if name == "n" else variables[operands]
        function = special.get(name) or getattr(casadi, name)
        return reduce(function, operands) if name in _LISTS.values() else function(*operands)

    return _evaluate(expression, apply)
