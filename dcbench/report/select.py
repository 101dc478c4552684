"""Picks runs by the filters that experiments write under `where`. Nothing in a filter is evaluated."""

import operator
import re
from collections.abc import Mapping
from typing import Any

import pandas as pd

from dcbench.model.errors import require, unknown

_ORDERS = {"at_most": operator.le, "at_least": operator.ge, "below": operator.lt, "above": operator.gt}
_OPERATORS = (*_ORDERS, "not", "starts")
METHOD = ("solver", "formulation", "decomposition", "start")
INSTANCE = ("family", "problem", "n")


def passes(runs: pd.DataFrame, where: Mapping[str, Any] | None) -> pd.Series:
    """A column may be held to a value, a list of values, or `{at_most: 3}` and its like.

    `grid` holds names of grids. A column that no run has is empty.
    """
    kept = pd.Series(True, runs.index)
    for name, wanted in (where or {}).items():
        values = runs[name] if name in runs else pd.Series(float("nan"), runs.index)
        kept &= _test(values, wanted, name == "grid").fillna(False).astype(bool)
    return kept


def _test(values: pd.Series, wanted: Any, has_words: bool) -> pd.Series:
    if wanted is None:
        return values.isna()
    if not isinstance(wanted, Mapping):
        options = wanted if isinstance(wanted, list) else [wanted]
        if has_words:
            return values.map(lambda words: not set(options).isdisjoint(str(words).split()))
        return values.isin(options)
    kept = pd.Series(True, values.index)
    for name, side in wanted.items():
        if name not in _OPERATORS:
            raise unknown("test", name, _OPERATORS)
        if name == "not":
            kept &= ~_test(values, side, has_words)
        elif name == "starts":
            kept &= values.astype(str).str.startswith(side)
        else:
            kept &= _ORDERS[name](pd.to_numeric(values, errors="coerce").astype(float), float(side))
    return kept


def select(runs: pd.DataFrame, *filters: Mapping[str, Any] | None) -> pd.DataFrame:
    for where in filters:
        runs = runs[passes(runs, where)] if where else runs
    return runs


def fill(template: Any, row: Mapping[str, Any]) -> Any:
    """Put the row's values in the place of each `{column}`."""

    def value(found: re.Match[str]) -> str:
        require(found[1] in row, f"{template!r} names {found[1]!r}, which is no column of the table")
        return str(row[found[1]])

    return re.sub(r"\{([\w.]+)\}", value, template) if isinstance(template, str) else template


def canonical(value: Any) -> Any:
    """A form in which 200, 200.0 and "200" are equal, and so are lists of numbers written with commas."""
    try:
        numbers = tuple(float(part) for part in str(value).split(","))
    except ValueError:
        return str(value)
    return numbers if all(number == number for number in numbers) else ""


def method_names(runs: pd.DataFrame, by: list[str] | None = None) -> pd.Series:
    """A name for each run's method. By default it has the solver and each axis on which methods differ."""
    if by is not None:
        return _joined(runs, by, " / ")
    varied = [axis for axis in METHOD if axis == "solver" or runs[axis][runs[axis] != ""].nunique() > 1]
    names = _joined(runs, varied, " / ")
    # One label may cover several settings of an option on the same instance. They are different methods.
    for option in (name for name in runs if name.startswith(("solver.", "decomposition."))):
        if runs[option].nunique() < 2:
            continue
        settings = runs[option].astype(str).groupby([names, instance_names(runs)]).transform("nunique")
        shared = names.isin(names[settings > 1]) & runs[option].notna()
        names = names.where(~shared, names + f", {option.partition('.')[2]}=" + runs[option].map(_short))
    return names


def _short(value: Any) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value)


def _joined(runs: pd.DataFrame, columns: list[str], between: str) -> pd.Series:
    parts = zip(*(runs[column].astype(str).fillna("") for column in columns), strict=True)
    return pd.Series([between.join(filter(None, names)) for names in parts], runs.index, dtype=object)


def instance_names(runs: pd.DataFrame, on: list[str] | None = None) -> pd.Series:
    return _joined(runs, on or list(INSTANCE), "\t")
