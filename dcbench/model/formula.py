"""Reads formulas written as text. The text is parsed against a short list of operations, never run."""

import ast
import math
import operator
from collections.abc import Mapping, Sequence
from typing import Any

import casadi

from dcbench.model.errors import InputError, require, unknown
from dcbench.model.nonlinear import NonlinearProgram

OPERATORS: dict[type, Any] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
}
FUNCTIONS = {name: getattr(casadi, name) for name in ("sin", "cos", "exp", "log", "sqrt")}


def _parse(text: str) -> ast.expr:
    try:
        return ast.parse(" ".join(str(text).split()).replace("^", "**"), mode="eval").body
    except SyntaxError as error:
        raise InputError(f"cannot read the formula {text!r}: {error.msg}") from None


def _value(node: ast.expr, names: Mapping[str, Any]) -> Any:
    match node:
        case ast.Constant(value=int() | float() as number):
            return casadi.SX(float(number))
        case ast.Name(id=name):
            if name not in names:
                raise unknown("name in a formula:", name, names)
            return names[name]
        case ast.UnaryOp(op=sign, operand=operand) if type(sign) in OPERATORS:
            return OPERATORS[type(sign)](_value(operand, names))
        case ast.BinOp(left=left, op=sign, right=right) if type(sign) in OPERATORS:
            return OPERATORS[type(sign)](_value(left, names), _value(right, names))
        case ast.Call(func=ast.Name(id=name), args=[argument], keywords=[]) if name in FUNCTIONS:
            return FUNCTIONS[name](_value(argument, names))
    raise InputError(f"{ast.unparse(node)!r} is not arithmetic, nor one of {', '.join(FUNCTIONS)}")


def _row(text: str, names: Mapping[str, Any]) -> tuple[Any, float, float]:
    """The function and the sides of `a <= b`, `a >= b`, `a == b` or `low <= a <= high`."""
    match _parse(text):
        case ast.Compare(left=low, ops=[ast.LtE(), ast.LtE()], comparators=[middle, high]):
            sides = _value(low, names), _value(high, names)
            require(all(side.is_constant() for side in sides), f"the ends of {text!r} must be numbers")
            return _value(middle, names), float(sides[0]), float(sides[1])
        case ast.Compare(left=left, ops=[ast.LtE() | ast.GtE() | ast.Eq() as sign], comparators=[right]):
            function, other = _value(left, names), _value(right, names)
            function, side = (function, float(other)) if other.is_constant() else (function - other, 0.0)
            lower = -math.inf if isinstance(sign, ast.LtE) else side
            return function, lower, math.inf if isinstance(sign, ast.GtE) else side
    raise InputError(f"{text!r} is not a constraint: use <=, >= or ==")


def from_formulas(
    objective: str,
    start: Sequence[float],
    constraints: Sequence[str] = (),
    define: Mapping[str, str] = {},
    **options: Any,
) -> NonlinearProgram:
    """A program in x1, x2, ..., with ^ for powers. `define` names formulas for use in the others."""
    x = casadi.SX.sym("x", len(start))
    names = {f"x{index + 1}": x[index] for index in range(len(start))}
    for name, text in define.items():
        names[name] = _value(_parse(text), names)
    rows: Any = map(list, zip(*(_row(text, names) for text in constraints), strict=True))
    return NonlinearProgram(_value(_parse(objective), names), start, *rows, variables=x, **options)
