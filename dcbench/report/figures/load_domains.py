"""The elastic, shakedown and limit domains of a structure under two loads, from runs over `problem.angle`."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from dcbench.report.drawing import MARKERS, Drawing, line_style
from dcbench.report.select import select
from dcbench.run.results import Results

KEYS = ("where",)
#: Each domain's label, the analysis that gives it, and the column that holds its load factor.
DOMAINS = (
    ("limit: both loads held", "limit", "objective"),
    ("shakedown: each load varies alone", "shakedown", "objective"),
    ("elastic: each load varies alone", "shakedown", "elastic_factor"),
)


def draw(spec: Mapping[str, Any], results: Results) -> Drawing | None:
    runs = select(results.runs, spec.get("where"), {"verified": True})
    if "problem.angle" not in runs:
        return None
    figure, tables = Figure(figsize=(5.2, 5.2)), []
    axes = figure.subplots()
    for index, (label, analysis, column) in enumerate(DOMAINS):
        own = select(runs, {"problem.analysis": analysis})
        if own.empty:
            continue
        factors = own[column].astype(float).groupby(own["problem.angle"].astype(float).fillna(0.0)).median()
        angles = np.radians(factors.index.to_numpy())
        directions = np.array([np.cos(angles), np.sin(angles)])
        x, y = factors.to_numpy() * directions / np.abs(directions).max(axis=0)
        style = line_style(index)
        axes.plot(x, y, marker=MARKERS[index], markersize=4, label=label, clip_on=False, **style)
        axes.fill(np.r_[0, x], np.r_[0, y], color=style["color"], alpha=0.1, linewidth=0)
        tables.append(pd.DataFrame({"domain": label, "angle": factors.index, "x_load": x, "y_load": y}))
    if not tables:
        return None
    axes.lines[0].sticky_edges.x.append(0)
    axes.lines[0].sticky_edges.y.append(0)
    axes.set(xlabel="load along x / yield stress", ylabel="load along y / yield stress", aspect="equal")
    axes.grid(alpha=0.25)
    figure.legend(loc="outside lower center")
    return Drawing(figure, pd.concat(tables))
