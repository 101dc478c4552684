"""The best value and the proved bound of each search as they close in, with a panel for each instance.

`x` is a column of the trace: `nodes` (the default), `seconds` or `iteration`. `log: x` makes it logarithmic.
"""

import math
from collections.abc import Mapping
from typing import Any

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from dcbench.report.drawing import COLOURS, MARKERS, Drawing, plain
from dcbench.report.select import method_names, select
from dcbench.run.results import Results

KEYS = ("where", "by", "x", "log")
MOST_PANELS, PANELS_IN_A_ROW = 6, 3
SIDES = {"objective": ("best point", "-"), "bound": ("proved bound", "--")}


def _style(index: int, count: int) -> dict[str, Any]:
    """Earlier lines are wider, so that they show where searches coincide."""
    width = 1.0 + 2.0 * (count - 1 - index) / max(2, count - 1)
    return {"color": COLOURS[index % len(COLOURS)], "marker": MARKERS[index % len(MARKERS)], "lw": width}


def _traces(spec: Mapping[str, Any], results: Results, x: str) -> list[pd.DataFrame]:
    runs = select(results.runs, spec.get("where"), {"status": {"not": ["skipped", "error"]}})
    runs = runs.assign(method=method_names(runs, spec.get("by"))).drop_duplicates(["problem", "n", "method"])
    traces = []
    for run in runs.itertuples():
        if {x, *SIDES} <= set(trace := results.trace(run.key)):
            traces.append(
                trace[[x, *SIDES]].assign(problem=f"{run.problem} (n = {run.n})", method=run.method)
            )
    return traces


def draw(spec: Mapping[str, Any], results: Results) -> Drawing | None:
    x = spec.get("x", "nodes")
    if not (traces := _traces(spec, results, x)):
        return None
    data = pd.concat(traces)[["problem", "method", x, *SIDES]]
    problems, methods = data.problem.unique()[:MOST_PANELS], data.method.unique()
    styles = {method: _style(index, methods.size) for index, method in enumerate(methods)}
    rows, columns = math.ceil(problems.size / PANELS_IN_A_ROW), min(problems.size, PANELS_IN_A_ROW)
    figure = Figure(figsize=(2.2 + 3.2 * columns, 3.1 * rows))
    for place, problem in enumerate(problems, 1):
        axes = figure.add_subplot(rows, columns, place)
        for method, trace in data[data.problem == problem].groupby("method", sort=False):
            for side, (_, dash) in SIDES.items():  # a marker shows where each search ended
                axes.step(trace[x], trace[side], where="post", ls=dash, markevery=[-1], **styles[method])
        axes.set(title=plain(problem), xlabel=plain(x), ylabel="objective")
        axes.set_xscale("log" if "x" in spec.get("log", "") else "linear")
        axes.grid(alpha=0.25)
    handles = [Line2D([], [], label=plain(method), **style) for method, style in styles.items()]
    handles += [Line2D([], [], color="grey", ls=dash, label=label) for label, dash in SIDES.values()]
    figure.legend(handles=handles, loc="outside right upper")
    return Drawing(figure, data[data.problem.isin(problems)])
