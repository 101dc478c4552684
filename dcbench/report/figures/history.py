"""Entries of stored arrays against the iteration, a panel for each run. The grid must set `keep_iterates`."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from dcbench.model.errors import require
from dcbench.report.drawing import MARKERS, Drawing, line_style, plain
from dcbench.report.select import method_names, select
from dcbench.run.results import Results

KEYS = ("where", "by", "series", "linear_within", "y")
MOST_PANELS = 4


def draw(spec: Mapping[str, Any], results: Results) -> Drawing | None:
    """`series` maps each label to columns such as `iterates[1]`, which are multiplied. `y` labels the axis.

    With `linear_within`, the axis is logarithmic beyond that distance from zero.
    """
    runs = select(results.runs, spec.get("where")).head(MOST_PANELS)
    rows = [
        (method, label, iteration, value)
        for method, arrays in zip(
            method_names(runs, spec.get("by")), results.arrays_of(runs.key), strict=True
        )
        for label, factors in spec["series"].items()
        for iteration, value in enumerate(_product(factors, arrays))
    ]
    if not rows:
        return None
    data = pd.DataFrame(rows, columns=["method", "series", "iteration", "value"])
    methods = data.groupby("method", sort=False)
    figure = Figure(figsize=(1.8 + 3.2 * len(methods), 3.2))
    for axes, (method, own) in zip(figure.subplots(1, len(methods), squeeze=False)[0], methods, strict=True):
        axes.axhline(0, color="0.7", linewidth=0.8)
        for index, (label, points) in enumerate(own.groupby("series", sort=False)):
            style = line_style(index) | {"marker": MARKERS[index % len(MARKERS)], "markersize": 3}
            axes.plot(points.iteration, points.value, label=plain(label), **style)
        if "linear_within" in spec:
            axes.set_yscale("symlog", linthresh=spec["linear_within"])
        axes.set(title=plain(method), xlabel="iteration", ylabel=plain(spec.get("y", "value")))
        axes.locator_params(axis="x", integer=True)
    figure.legend(*axes.get_legend_handles_labels(), loc="outside right upper")
    return Drawing(figure, data)


def _product(factors: list[str], arrays: Mapping[str, Any]) -> Any:
    columns = []
    for factor in factors:
        found = re.fullmatch(r"(\w+)\[(\d+)\]", factor)
        require(found, f"a series is made of columns such as iterates[0], not {factor!r}")
        assert found is not None
        if found[1] not in arrays or arrays[found[1]].shape[1] <= int(found[2]):
            return []
        columns.append(arrays[found[1]][:, int(found[2])])
    return np.prod(columns, axis=0)
