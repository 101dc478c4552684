"""The iterates of each run in the plane of the first two variables. The grid must set `keep_iterates`."""

from collections.abc import Mapping
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from dcbench.report.drawing import MARKERS, Drawing, line_style, plain
from dcbench.report.select import method_names, select
from dcbench.run.results import Results

KEYS = ("where", "by")


def draw(spec: Mapping[str, Any], results: Results) -> Drawing | None:
    runs = select(results.runs, spec.get("where"))
    stored = zip(method_names(runs, spec.get("by")), results.arrays_of(runs.key), runs.verified, strict=True)
    paths = [
        (name, arrays["iterates"], verified) for name, arrays, verified in stored if "iterates" in arrays
    ]
    if not paths:
        return None
    figure = Figure(figsize=(6.4, 4))
    axes = figure.subplots()
    axes.axhline(0, color="0.7", linewidth=0.8)
    axes.axvline(0, color="0.7", linewidth=0.8)
    for index, (name, path, _) in enumerate(paths):
        label = f"{plain(name)}, {len(path) - 1} steps"
        axes.plot(
            *path.T[:2], marker=MARKERS[index % len(MARKERS)], markersize=4, label=label, **line_style(index)
        )
    starts = [path[0, :2] for _, path, _ in paths]
    axes.plot(*zip(*starts, strict=True), "ko", fillstyle="none", markersize=10, label="start")
    if ends := [path[-1, :2] for _, path, verified in paths if verified]:
        axes.plot(*zip(*ends, strict=True), "k*", markersize=10, label="verified solution")
    axes.set(xlabel="$x_1$", ylabel="$x_2$")
    figure.legend(loc="outside right upper")
    rows = [(name, step, *x[:2]) for name, path, _ in paths for step, x in enumerate(path)]
    return Drawing(figure, pd.DataFrame(rows, columns=["method", "iteration", "x1", "x2"]))
