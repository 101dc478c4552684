"""An SVM's points in the plane, with a panel for each run. The grid must set `keep_iterates`.

It shades the predicted classes and rings the support vectors, unless `boundary` is false.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from dcbench.report.drawing import COLOURS, MARKERS, Drawing, plain
from dcbench.report.select import select
from dcbench.run.results import Results

KEYS = ("where", "boundary")
ACROSS = 3


def draw(spec: Mapping[str, Any], results: Results) -> Drawing | None:
    runs = select(results.runs, spec.get("where"))
    stored = zip(runs.to_dict("records"), results.arrays_of(runs.key), strict=True)
    drawable = [(run, arrays) for run, arrays in stored if "decision" in arrays]
    if not drawable:
        return None
    boundary = spec.get("boundary", True)
    drawable = drawable if boundary else drawable[:1]
    across, down = min(ACROSS, len(drawable)), -(-len(drawable) // ACROSS)
    figure, data = Figure(figsize=(max(4.4, 3.2 * across), 0.9 + 3.3 * down)), []
    panels = figure.subplots(down, across, squeeze=False).ravel()
    for axes, (run, arrays) in zip(panels, drawable, strict=False):
        (first, second), labels = arrays["points"].T, arrays["labels"]
        for index, label in enumerate((1, -1)):
            style = {"color": COLOURS[index], "marker": MARKERS[index], "linewidths": 0}
            axes.scatter(
                *arrays["points"][labels == label].T, 7, label=f"class {label:+d}", zorder=2, **style
            )
        title = f"{labels.size} points"
        if boundary:
            _classifier(axes, arrays)
            held_out = (
                "" if pd.isna(share := run.get("test_accuracy")) else f", {share:.0%} held-out accuracy"
            )
            title = f"{run['problem']}, {run['solver']}{'' if run['verified'] else ' (not verified)'}"
            title = f"{plain(title)}\n{arrays['support'].sum()} vectors{held_out}"
        axes.set(xlabel="first coordinate", ylabel="second coordinate", aspect="equal")
        axes.set_title(title, size=9)
        listed = {"first": first, "second": second, "label": labels, "weight": arrays["x"]}
        data.append(pd.DataFrame({"problem": run["problem"], "solver": run["solver"], **listed}))
    for axes in panels[len(drawable) :]:
        axes.set_visible(False)
    figure.legend(
        *panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=4, markerscale=1.8
    )
    return Drawing(figure, pd.concat(data))


def _classifier(axes: Axes, arrays: Mapping[str, Any]) -> None:
    decision = arrays["decision"]
    axes.contourf(*arrays["axes"], np.sign(decision), [-2, 0, 2], colors=COLOURS[1::-1], alpha=0.15)
    if decision.min() < 0 < decision.max():
        axes.contour(*arrays["axes"], decision, [0], colors="black", linewidths=0.8)
    axes.plot([], [], color="black", linewidth=0.8, label="decision boundary")
    first, second = arrays["points"][arrays["support"].astype(bool)].T
    rings: dict[str, Any] = {"facecolors": "none", "edgecolors": "black", "linewidths": 0.35, "zorder": 3}
    axes.scatter(first, second, 18, label="support vector", **rings)
