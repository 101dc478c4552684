"""The means of several columns `y` of the same verified runs against `x`, in one panel.

`labels` renames columns, `unit` labels the vertical axis, and `log` names the logarithmic axes.
"""

from collections.abc import Mapping
from typing import Any

from matplotlib.figure import Figure

from dcbench.report.drawing import MARKERS, Drawing, line_style, plain
from dcbench.report.select import select
from dcbench.run.results import Results

KEYS = ("where", "x", "y", "labels", "log", "unit")


def draw(spec: Mapping[str, Any], results: Results) -> Drawing | None:
    runs, x = select(results.runs, spec.get("where"), {"verified": True}), spec["x"]
    if runs.empty or not {x, *spec["y"]} <= set(runs):
        return None
    means = runs[[x, *spec["y"]]].astype(float).groupby(x).mean()
    figure, labels = Figure(figsize=(6.4, 3.4)), spec.get("labels", {})
    axes = figure.subplots()
    for index, column in enumerate(means):
        style: dict[str, Any] = line_style(index) | {"marker": MARKERS[index % len(MARKERS)], "markersize": 4}
        axes.plot(means.index, means[column], label=plain(labels.get(column, column)), **style)
    scales = {f"{axis}scale": "log" for axis in spec.get("log", "")}
    axes.set(xlabel=plain(labels.get(x, x)), ylabel=plain(spec.get("unit", "mean")), **scales)
    axes.grid(alpha=0.25)
    figure.legend(loc="outside right upper")
    return Drawing(figure, means.reset_index())
