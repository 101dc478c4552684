"""Reads the figure that a table's column names from the runs that match a row."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from dcbench.model.errors import unknown
from dcbench.run.results import Results

#: The shift of the geometric mean of times: below it, differences are the clock's noise.
SECONDS_SHIFT = 0.01
_ENTRY = re.compile(r"([\w.]+)\[([-\d, ]+)\]")


def shifted_geometric_mean(values: Any, shift: float = SECONDS_SHIFT) -> float:
    values = np.asarray(values, float)
    return float(np.exp(np.log(values + shift).mean()) - shift) if values.size else float("nan")


AGGREGATES: dict[str, Callable[[Any], Any]] = {
    "median": np.median,
    "mean": np.mean,
    "min": np.min,
    "max": np.max,
    "sum": np.sum,
    "count": len,
    "geomean": shifted_geometric_mean,
}


def value_of(expression: str, run: Mapping[str, Any], results: Results) -> Any:
    """A column of the runs, or an entry of a stored array: `x[0]`, `trace.objective[3]`, `iterates[2, 0]`."""
    if not (entry := _ENTRY.fullmatch(expression)):
        value = run.get(expression)
        return None if pd.isna(value) else value
    try:
        value = results.arrays(run["key"])[entry[1]][tuple(int(index) for index in entry[2].split(","))]
    except (KeyError, IndexError):
        return None
    return None if pd.isna(value) else value.item()


def aggregate(values: Sequence[Any], how: str) -> Any:
    if how not in AGGREGATES:
        raise unknown("aggregate", how, AGGREGATES)
    if not values:
        return 0 if how == "count" else None
    if how != "count" and any(isinstance(value, str) for value in values):
        return ", ".join(dict.fromkeys(map(str, values)))
    return values[0] if len(values) == 1 and how not in ("count", "sum", "mean") else AGGREGATES[how](values)


def as_text(value: Any, style: str | None = None) -> str:
    """A value as tables show it. `style` is a format such as `.3f`."""
    if value is None or pd.isna(value):
        return ""
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    if style is None and float(value).is_integer() and abs(value) < 1e9:
        return str(int(value))
    text = format(float(value), style or ".6g")
    return text.removeprefix("-") if text.strip("-0.e+") == "" else text
