"""Which start leads to which point, with a panel for each value of an axis. Starts lie on a lattice."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from dcbench.report.drawing import COLOURS, MARKERS, Drawing, plain
from dcbench.report.select import method_names, select
from dcbench.run.results import Results

KEYS = ("where", "by")
UNVERIFIED = "not verified"


def draw(spec: Mapping[str, Any], results: Results) -> Drawing | None:
    runs = select(results.runs, spec.get("where"))
    if runs.empty or "start.x" not in runs:
        return None
    starts = np.array([text.split(",") for text in runs["start.x"]], float)
    ends = [
        "({:g}, {:g}), value {:.5g}".format(*(arrays["x"][:2].round(3) + 0.0), value)
        if verified
        else UNVERIFIED
        for arrays, value, verified in zip(
            results.arrays_of(runs.key), runs.objective, runs.verified, strict=True
        )
    ]
    panels = method_names(runs, spec.get("by")).to_numpy()
    data = pd.DataFrame({"panel": panels, "x": starts[:, 0], "y": starts[:, 1], "end": ends})
    order = runs.objective.groupby(np.array(ends)).median().sort_values().index
    count, side = data.panel.nunique(), np.sqrt(len(data) / data.panel.nunique())
    figure = Figure(figsize=(max(5.0, 2.3 * count), 3.2))
    row = figure.subplots(1, count, sharey=True, squeeze=False)[0]
    for axes, (panel, points) in zip(row, data.groupby("panel", sort=False), strict=True):
        for index, end in enumerate(order):
            own = points[points.end == end]
            style = {"color": COLOURS[index % len(COLOURS)], "marker": MARKERS[index % len(MARKERS)]}
            axes.scatter(own.x, own.y, s=min(40.0, (115 / side) ** 2), linewidths=0, label=end, **style)
        share = (points.end == order[0]).mean()
        axes.set(title=f"{plain(panel)}\n{share:.0%} reach the best", xlabel="start x", aspect="equal")
    row[0].set_ylabel("start y")
    figure.legend(*row[0].get_legend_handles_labels(), loc="outside lower center", ncols=4, title="ends at")
    return Drawing(figure, data)
