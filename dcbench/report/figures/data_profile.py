"""Moré and Wild's data profile: the share of instances solved within a budget, read from the traces.

A run solves an instance at its first feasible iterate that has closed all but `tolerance` of the distance
from the first objective to the best verified one. Only verified runs count. `measure` is `seconds` or
`iteration`. A run with no trace of the original objective counts at its end.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from dcbench.model.errors import unknown
from dcbench.report.drawing import Drawing, line_style, plain
from dcbench.report.select import instance_names, method_names, select
from dcbench.run.results import Results

KEYS = ("where", "measure", "tolerance", "by")
FEASIBLE = 1e-6
#: Each budget's column in the runs, and the least that can be told apart.
BUDGETS = {"seconds": ("seconds", 1e-4), "iteration": ("iterations", 1.0)}
#: Beyond this many runs, reading every trace would dominate the report.
MOST_RUNS = 20_000


def budgets(runs: pd.DataFrame, traces: list[Mapping[str, Any]], measure: str, tolerance: float) -> pd.Series:
    """What each run spent to solve its instance; infinite if it did not."""
    signs = np.where(runs.sense == "max", -1.0, 1.0)
    finals, instances = signs * runs.objective.where(runs.verified), instance_names(runs)
    native = (runs.formulation == "native").to_numpy()
    paths = [
        trace.get("trace.objective", np.zeros(0)) if own else np.zeros(0)
        for trace, own in zip(traces, native, strict=True)
    ]
    firsts = pd.Series(signs * [path[0] if path.size else np.nan for path in paths], runs.index)
    best = finals.groupby(instances).transform("min")
    span = (firsts.where(np.isfinite(firsts)).groupby(instances).transform("max") - best).abs().fillna(0.0)
    targets = best + np.maximum(tolerance * span, FEASIBLE * np.maximum(1.0, best.abs()))
    spent = (
        runs[BUDGETS[measure][0]].astype(float).where(finals <= targets).fillna(np.inf).to_numpy(copy=True)
    )
    for index in np.flatnonzero(np.isfinite(spent)):
        trace, path = traces[index], signs[index] * paths[index]
        # A start may be infeasible, so only a trace that measures infeasibility can end there.
        feasible = (
            trace["trace.infeasibility"] <= FEASIBLE
            if "trace.infeasibility" in trace
            else np.arange(path.size) > 0
        )
        if path.size and (reached := np.flatnonzero((path <= targets.iloc[index]) & feasible)).size:
            spent[index] = min(spent[index], trace[f"trace.{measure}"][reached[0]])
    return pd.Series(np.maximum(spent, BUDGETS[measure][1]), runs.index)


def draw(spec: Mapping[str, Any], results: Results) -> Drawing | None:
    runs = select(results.runs, spec.get("where"), {"status": {"not": "skipped"}})
    measure, tolerance = spec.get("measure", "seconds"), spec.get("tolerance", 1e-3)
    if measure not in BUDGETS:
        raise unknown("measure of a data profile", measure, BUDGETS)
    methods = method_names(runs, spec.get("by"))
    if methods.nunique() < 2 or not runs.verified.any() or len(runs) > MOST_RUNS:
        return None
    spent = budgets(runs, list(results.arrays_of(runs.key)), measure, tolerance)
    table = spent.groupby([instance_names(runs), methods]).median().unstack().fillna(np.inf)
    finite = spent[np.isfinite(spent)]
    figure, curves = Figure(figsize=(7, max(3.6, 0.2 * table.shape[1]))), []
    axes = figure.subplots()
    for index, method in enumerate(methods.unique()):
        own = np.sort(table[method].to_numpy())
        steps = np.unique(np.r_[finite.min() / 1.5, own[np.isfinite(own)], finite.max() * 1.5])
        shares = np.searchsorted(own, steps, side="right") / own.size
        axes.step(steps, shares, where="post", label=plain(method), **line_style(index))
        curves.append(pd.DataFrame({"method": method, "budget": steps, "share": shares}))
    axes.set(xscale="log", ylim=(-0.02, 1.02), xlabel=f"budget in {BUDGETS[measure][0]}")
    axes.set_ylabel(f"share of {len(table)} instances within {tolerance:g} of the best decrease")
    axes.grid(alpha=0.25)
    figure.legend(loc="outside right upper")
    return Drawing(figure, pd.concat(curves))
