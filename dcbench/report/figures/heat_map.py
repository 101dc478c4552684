"""A coloured table of the runs, with `rows` and `columns` of labels and one panel for each of `measures`.

| Measure | A cell shows |
|---|---|
| `verified` | the share of its runs that are verified |
| `objective` | the mean place of its objectives between the best (0) and the worst (100) of their instance |
| a column, or a sum of columns written with + | the geometric mean of its ratio to the instance's least |

All but the first count verified runs only. `labels` renames the panels.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.colors import LogNorm, Normalize
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator

from dcbench.model.errors import unknown
from dcbench.report.drawing import Drawing, plain
from dcbench.report.figures.profile import FLOORS
from dcbench.report.select import instance_names, method_names, select
from dcbench.run.results import Results

KEYS = ("where", "rows", "columns", "measures", "labels")
#: Objectives this near, relatively, are the same local solution.
TIE = 1e-5
TITLES = {"verified": "verified (%)", "objective": "objective: 0 best, 100 worst"}


def scores(runs: pd.DataFrame, measure: str) -> pd.Series:
    """What each run adds to the mean of its cell. Ratios are given as logarithms."""
    instances = instance_names(runs)
    if measure == "verified":
        return 100.0 * runs.verified
    if measure == "objective":
        values = runs.objective.where(runs.sense != "max", -runs.objective).where(runs.verified).astype(float)
        best, worst = (values.groupby(instances).transform(end) for end in ("min", "max"))
        excess = (values - best).mask(values - best <= TIE * best.abs().clip(lower=1), 0.0)
        return 100 * excess / (worst - best).clip(lower=1e-300)
    terms = [term.strip() for term in measure.split("+")]
    for term in set(terms) - set(runs):
        raise unknown("measure", term, runs.columns)
    costs = runs[terms].astype(float).sum(axis=1, skipna=False).where(runs.verified)
    costs = costs.clip(lower=FLOORS.get(terms[0], 1e-300))
    return np.log(costs / costs.groupby(instances).transform("min"))


def draw(spec: Mapping[str, Any], results: Results) -> Drawing | None:
    runs = select(results.runs, spec.get("where"), {"status": {"not": "skipped"}})
    if runs.empty:
        return None
    by_row, by_column = spec.get("rows", ["solver", "decomposition"]), spec.get("columns", ["start"])
    rows, columns = method_names(runs, by_row).rename("row"), method_names(runs, by_column).rename("column")
    measures = spec.get("measures", ["verified", "objective", "iterations", "seconds"])
    data = (
        pd.DataFrame({measure: scores(runs, measure) for measure in measures}).groupby([rows, columns]).mean()
    )
    data = data.apply(lambda means: means if means.name in TITLES else np.exp(means))
    # Rows that share their first label stand together, in the order of the grid.
    groups = pd.Series(pd.factorize(runs[by_row[0]])[0], rows.to_numpy())
    groups = groups[~groups.index.duplicated()].sort_values(kind="stable")
    across = 2 if columns.nunique() * len(measures) > 12 and len(measures) > 1 else len(measures)
    across = 1 if columns.nunique() > 8 else across
    down = -(-len(measures) // across)
    size = 1.6 + across * max(2.6, 1.0 + 0.5 * columns.nunique()), down * (1.3 + 0.2 * len(groups))
    figure = Figure(figsize=size)
    panels = figure.subplots(down, across, sharey=True, squeeze=False).ravel()
    for axes, measure in zip(panels, measures, strict=False):
        _paint(axes, data[measure].unstack().reindex(index=groups.index, columns=columns.unique()), measure)
        title = spec.get("labels", {}).get(measure, TITLES.get(measure, f"{measure}, over the least"))
        axes.set(title=plain(title), xlabel=plain(" / ".join(by_column)))
        for border in np.flatnonzero(np.diff(groups)):
            axes.axhline(border + 0.5, color="white", linewidth=3)
    for axes in panels[::across]:
        axes.set_ylabel(plain(" / ".join(by_row)))
    for axes in panels[len(measures) :]:
        axes.set_visible(False)
    return Drawing(figure, data.reset_index())


def _paint(axes: Axes, table: pd.DataFrame, measure: str) -> None:
    """Bright is good in every panel."""
    values, is_ratio = table.to_numpy(float), measure not in TITLES
    norm = LogNorm(1, np.fmax.reduce(values, None, initial=2.0)) if is_ratio else Normalize(0, 100)
    image = axes.imshow(values, "viridis" if measure == "verified" else "viridis_r", norm, aspect="auto")
    for (row, column), value in np.ndenumerate(values):
        text = "-" if np.isnan(value) else f"{value:.1f}" if is_ratio and value < 9.95 else f"{value:.0f}"
        is_dark = not np.isnan(value) and np.dot(image.to_rgba(value)[:3], [0.3, 0.6, 0.1]) < 0.5
        axes.text(column, row, text, ha="center", va="center", size=8, color="white" if is_dark else "black")
    slanted: dict[str, Any] = {"rotation": 35, "ha": "right", "rotation_mode": "anchor"}
    axes.set_xticks(range(table.shape[1]), map(plain, table.columns), **slanted)
    axes.set_yticks(range(table.shape[0]), map(plain, table.index))
    axes.tick_params(length=0)
    axes.spines[:].set_visible(False)
    ticks = LogLocator(subs=(1, 2, 5)) if is_ratio else None
    axes.figure.colorbar(image, ax=axes, aspect=35, pad=0.02, ticks=ticks, format="%g").minorticks_off()
