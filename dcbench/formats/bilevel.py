"""Linear bilevel programs in JSON. The leader chooses x, the follower y, and both minimise."""

import json
import math
from typing import Any

import numpy as np

from dcbench.formats.numbers import quoted
from dcbench.formats.text import Source
from dcbench.model.arrays import Vector
from dcbench.model.bilevel import BilevelProgram
from dcbench.model.errors import InputError, require, unknown
from dcbench.model.problem import Problem

_NEEDED = ("upper_objective", "lower_objective", "x_lower", "x_upper", "y_lower", "y_upper")
_OPTIONAL = ("upper_constraints", "lower_constraints", "name", "description", "source")


def read_bilevel(source: Source) -> Problem:
    try:
        data = json.loads(source.text, object_pairs_hook=_without_repeats, parse_int=float)
    except json.JSONDecodeError as error:
        raise source.error_at(error.lineno, f"not valid JSON: {error.msg}") from None
    except RecursionError:
        raise InputError("the JSON is nested too deeply") from None
    _check_keys(data, "the file", _NEEDED, _OPTIONAL)
    sizes = {part: len(_list(data[f"{part}_lower"], f"{part}_lower")) for part in "xy"}
    require(sizes["y"] > 0, "y_lower is empty: the follower needs at least one variable")
    lower, upper = (
        np.concatenate(
            [_numbers(data[f"{part}_{side}"], f"{part}_{side}", sizes[part], absent) for part in "xy"]
        )
        for side, absent in (("lower", -math.inf), ("upper", math.inf))
    )
    c, follower_c = (_coefficients(data[key], key, sizes) for key in _NEEDED[:2])
    A, row_lower, row_upper = _rows(data, "lower_constraints", sizes)
    leader = dict(
        zip(
            ("leader_A", "leader_row_lower", "leader_row_upper"),
            _rows(data, "upper_constraints", sizes),
            strict=True,
        )
    )
    problem = BilevelProgram(c, follower_c, sizes["x"], A, row_lower, row_upper, lower, upper, **leader)
    problem.variable_names = tuple(f"{part}{k + 1}" for part in "xy" for k in range(sizes[part]))
    return problem


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        require(key.lower() not in found, f"the key {quoted(key)} appears twice in one object")
        found[key.lower()] = value
    return found


def _check_keys(value: Any, what: str, needed: tuple[str, ...], optional: tuple[str, ...] = ()) -> None:
    require(isinstance(value, dict), f"{what} must be a JSON object")
    for key in value:
        if key not in needed + optional:
            raise unknown(f"key in {what}:", key[:40], needed + optional)
    for key in needed:
        require(key in value, f"{what} needs the key {key!r}")


def _list(value: Any, what: str) -> list[Any]:
    require(isinstance(value, list), f"{what} must be a list")
    return value


def _numbers(value: Any, what: str, size: int, absent: float | None = None) -> Vector:
    values = [absent if item is None else item for item in _list(value, what)]
    require(len(values) == size, f"{what} has {len(values)} entries where {size} are needed")
    require(all(isinstance(item, float) for item in values), f"{what} must hold only numbers")
    return np.array(values, float)


def _coefficients(value: Any, what: str, sizes: dict[str, int], more: tuple[str, ...] = ()) -> Vector:
    _check_keys(value, what, ("x", "y", *more), ("name",))
    return np.concatenate([_numbers(value[part], f"{what}.{part}", sizes[part]) for part in "xy"])


def _rows(data: dict[str, Any], key: str, sizes: dict[str, int]) -> tuple[Any, Any, Any]:
    matrix, lower, upper = [], [], []
    for k, row in enumerate(_list(data.get(key, []), key)):
        what = f"{key}[{k}]"
        matrix.append(_coefficients(row, what, sizes, ("sense", "rhs")))
        require(row["sense"] in ("<=", ">=", "=", "=="), f"{what}.sense must be <=, >= or =")
        require(isinstance(row["rhs"], float), f"{what}.rhs must be a number")
        lower.append(-math.inf if row["sense"] == "<=" else row["rhs"])
        upper.append(math.inf if row["sense"] == ">=" else row["rhs"])
    return (matrix, lower, upper) if matrix else (None, None, None)
