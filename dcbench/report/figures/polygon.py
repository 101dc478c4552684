"""A linear program in two variables: its polygon, the optimal level line and the iterates of one run.

The grid must set `keep_iterates`. `levels` adds level lines, and `path: false` leaves out the iterates.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from dcbench.model.polygon import corners
from dcbench.model.problem import Polyhedron
from dcbench.report.drawing import COLOURS, DASHES, Drawing
from dcbench.report.select import select
from dcbench.run.results import Results

KEYS = ("where", "path", "levels")
REGION = ("A", "row_lower", "row_upper", "lower", "upper")
PATHS = ("iterates", "targets")


def draw(spec: Mapping[str, Any], results: Results) -> Drawing | None:
    stored = results.arrays_of(select(results.runs, spec.get("where")).key)
    arrays = next((arrays for arrays in stored if "A" in arrays and arrays["x"].size == 2), None)
    if arrays is None:
        return None
    end, cost, nothing = arrays["x"], arrays["c"], np.zeros((0, 2))
    path, targets = (arrays.get(name, nothing) if spec.get("path", True) else nothing for name in PATHS)
    reach = np.full(2, 5 * (1 + np.abs(np.r_[path, [end]]).max()))
    polygon = corners(Polyhedron(*(arrays[name] for name in REGION)), -reach, reach)
    figure = Figure(figsize=(6.4, 4.2))
    axes = figure.subplots()
    axes.fill(*polygon.T, facecolor="0.9", edgecolor="0.3", label="feasible set")
    for target, before, after in zip(targets, path, path[1:], strict=False):
        axes.plot(*np.array([before, target, after]).T, ":", color=COLOURS[1], linewidth=1)
    if len(targets):
        axes.plot(*targets.T, "s", color=COLOURS[1], markersize=4, label="$z^k$, to be projected")
    if len(path):
        axes.plot(*path.T, "o-", color=COLOURS[0], markersize=4, label=f"iterates, {len(path) - 1} steps")
        axes.plot(*path[0], "ko", fillstyle="none", markersize=10, label="start")
    axes.plot(*end, "k*", markersize=11, label=f"end, ({end[0]:.4g}, {end[1]:.4g})")
    axes.margins(0.1)
    axes.set(xlabel="$x_1$", ylabel="$x_2$", xlim=axes.get_xlim(), ylim=axes.get_ylim(), aspect="equal")
    for index, level in enumerate([cost @ end, *spec.get("levels", [])] if cost.any() else []):
        foot, style = level * cost / (cost @ cost), DASHES[1 + index % 3]
        along = foot + np.array([-cost[1], cost[0]])
        axes.axline(foot, along, color=COLOURS[2], linestyle=style, linewidth=1, label=f"Z = {level:.4g}")
    figure.legend(loc="outside right upper")
    series = {"corner": polygon, "iterate": path, "target": targets}
    rows = [(name, index, *x) for name, points in series.items() for index, x in enumerate(points)]
    return Drawing(figure, pd.DataFrame(rows, columns=["series", "index", "x1", "x2"]))
