"""Dolan and Moré's performance profile. A run that is not verified never counts as solved."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

from dcbench.report.drawing import Drawing, line_style, plain
from dcbench.report.select import instance_names, method_names, select
from dcbench.run.results import Results

KEYS = ("where", "measure", "by")
#: Costs below these count as equal.
FLOORS = {"seconds": 1e-4, "cpu_seconds": 1e-4, "iterations": 1.0}


def ratios(runs: pd.DataFrame, measure: str, by: list[str] | None = None) -> pd.DataFrame:
    """Each method's cost over the best one's, by instance. Seeds count by their median."""
    costs = runs[measure].astype(float).clip(lower=FLOORS.get(measure, 1e-300))
    costs = costs.where(runs.verified & costs.notna(), np.inf)
    methods = method_names(runs, by)
    table = costs.groupby([instance_names(runs), methods]).median().unstack()[methods.unique()]
    return table.div(table.min(axis=1), axis=0).fillna(np.inf)


def draw(spec: Mapping[str, Any], results: Results) -> Drawing | None:
    return profile(select(results.runs, spec.get("where"), {"status": {"not": "skipped"}}), spec)


def profile(runs: pd.DataFrame, spec: Mapping[str, Any]) -> Drawing | None:
    measure = spec.get("measure", "seconds")
    if runs.empty or (table := ratios(runs, measure, spec.get("by"))).shape[1] < 2:
        return None
    widest = 1.5 * max(2.0, table.to_numpy()[np.isfinite(table.to_numpy())].max(initial=1.0))
    figure, curves = Figure(figsize=(7, max(3.6, 0.2 * table.shape[1]))), []
    axes = figure.subplots()
    for index, method in enumerate(table):
        own = np.sort(table[method].to_numpy())
        steps = np.unique(np.r_[1.0, own[np.isfinite(own)], widest])
        shares = np.searchsorted(own, steps, side="right") / own.size
        axes.step(steps, shares, where="post", label=plain(method), **line_style(index))
        curves.append(pd.DataFrame({"method": method, "ratio": steps, "share": shares}))
    axes.set_xscale("log", base=2)
    axes.xaxis.set_major_formatter(FuncFormatter(lambda ratio, _: f"{ratio:g}"))
    axes.set(
        xlim=(1, widest), ylim=(-0.02, 1.02), xlabel=f"{plain(measure)}, as a multiple of the best method's"
    )
    axes.set_ylabel(f"share of {len(table)} instances verified")
    axes.grid(alpha=0.25)
    figure.legend(loc="outside right upper")
    return Drawing(figure, pd.concat(curves))
