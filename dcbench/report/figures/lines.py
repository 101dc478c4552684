"""One column of the verified runs against another, with a line for each method."""

from collections.abc import Mapping
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter

from dcbench.report.drawing import MARKERS, Drawing, line_style, plain
from dcbench.report.select import method_names, select
from dcbench.run.results import Results

KEYS = ("where", "needs_verified", "x", "y", "by", "labels", "log")


def draw(spec: Mapping[str, Any], results: Results) -> Drawing | None:
    """`y` may list several columns, one panel each. `log` names the logarithmic axes, as in `xy`.

    With `needs_verified: false` every run is drawn, and a point with an unverified run is crossed out.
    """
    runs = select(
        results.runs, spec.get("where"), {"verified": True} if spec.get("needs_verified", True) else None
    )
    x, measures = spec["x"], spec["y"] if isinstance(spec["y"], list) else [spec["y"]]
    if runs.empty or not {x, *measures} <= set(runs):
        return None
    runs = runs.assign(series=method_names(runs, spec.get("by"))).astype(dict.fromkeys([x, *measures], float))
    summary = dict.fromkeys(measures, "median") | {"verified": "all"}
    data = runs.groupby(["series", x], sort=False).agg(summary).reset_index()
    figure, labels = Figure(figsize=(3.4 + 3 * len(measures), 3.4)), spec.get("labels", {})
    for axes, y in zip(figure.subplots(1, len(measures), squeeze=False)[0], measures, strict=True):
        for index, (name, points) in enumerate(data.groupby("series", sort=False)):
            ordered, marker = points.sort_values(x), MARKERS[index % len(MARKERS)]
            axes.plot(
                ordered[x], ordered[y], marker=marker, markersize=4, label=plain(name), **line_style(index)
            )
        if len(failed := data[~data.verified.astype(bool)]):
            axes.plot(failed[x], failed[y], "kx", markersize=6, markeredgewidth=0.7, label="not verified")
        axes.set(xlabel=plain(labels.get(x, x)), ylabel=plain(labels.get(y, y)))
        for letter in spec.get("log", ""):
            _make_logarithmic(axes, letter)
        axes.grid(alpha=0.25)
    figure.legend(*axes.get_legend_handles_labels(), loc="outside right upper")
    return Drawing(figure, data)


def _make_logarithmic(axes: Axes, letter: str) -> None:
    """Over less than two decades Matplotlib's own labels run into each other."""
    axes.set(**{f"{letter}scale": "log"})
    axis = getattr(axes, f"{letter}axis")
    low, high = axis.get_view_interval()
    if 3 * low < high < 100 * low:
        axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        axis.set_major_formatter("{x:g}")
        axis.set_minor_formatter(NullFormatter())
