"""A bilevel program with one variable at each level: its polygon, the best replies and the inducible region.

The grid must set `keep_iterates`. The best verified point of the runs is marked.
"""

from collections.abc import Mapping
from typing import Any

import pandas as pd
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from dcbench.report.drawing import COLOURS, Drawing
from dcbench.report.select import select
from dcbench.run.results import Results

KEYS = ("where",)
SERIES = ("follower_region", "region", "replies", "inducible")


def draw(spec: Mapping[str, Any], results: Results) -> Drawing | None:
    runs = select(results.runs, spec.get("where"))
    arrays = next((arrays for arrays in results.arrays_of(runs.key) if "inducible" in arrays), None)
    if arrays is None:
        return None
    figure = Figure(figsize=(6.4, 3.8))
    axes = figure.subplots()
    axes.fill(*arrays["follower_region"].T, facecolor="0.95", edgecolor="0.5", label="follower's rows")
    axes.fill(*arrays["region"].T, facecolor="0.8", label="all rows")
    replies = LineCollection(list(arrays["replies"]), color=COLOURS[1], linestyle="--", label="best replies")
    name = "inducible region" + ("" if len(arrays["inducible"]) else " (empty)")
    axes.add_collection(replies)
    axes.add_collection(
        LineCollection(list(arrays["inducible"]), color=COLOURS[0], linewidth=3.5, label=name)
    )
    if len(solved := runs[runs.verified]):
        ranks = solved.objective * solved.sense.map({"min": 1, "max": -1})
        x, y = results.arrays(solved.key[ranks.idxmin()])["x"]
        axes.plot(x, y, "k*", markersize=12, label=f"best point, ({x:.4g}, {y:.4g})")
    axes.set(xlabel="x (leader)", ylabel="y (follower)")
    figure.legend(loc="outside right upper")
    rows = [(name, *point) for name in SERIES for point in arrays[name].reshape(-1, 2)]
    return Drawing(figure, pd.DataFrame(rows, columns=["series", "x", "y"]))
