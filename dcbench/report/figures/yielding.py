"""A structure's mesh, coloured by how near each point is to yield. The grid must set `keep_iterates`."""

from collections.abc import Mapping
from typing import Any

import pandas as pd
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure

from dcbench.report.drawing import Drawing, plain
from dcbench.report.select import select
from dcbench.run.results import Results

KEYS = ("where",)
MOST_PANELS = 6


def draw(spec: Mapping[str, Any], results: Results) -> Drawing | None:
    """One panel for each verified run. Where points lie behind one another, the nearest to yield shows."""
    runs = select(results.runs, spec.get("where"), {"verified": True})
    stored = zip(runs.problem, runs.objective, results.arrays_of(runs.key), strict=True)
    drawn = [run for run in stored if "outlines" in run[2]][:MOST_PANELS]
    if not drawn:
        return None
    figure, tables = Figure(figsize=(1.2 + 2.9 * len(drawn), 3.3)), []
    row = figure.subplots(1, len(drawn), squeeze=False)[0]
    for axes, (name, factor, arrays) in zip(row, drawn, strict=True):
        order = arrays["utilisation"].argsort()
        outlines, utilisation = arrays["outlines"][order], arrays["utilisation"][order]
        cells = PolyCollection(
            list(outlines), array=utilisation, clim=(0, 1), edgecolors="0.25", linewidths=0.1
        )
        axes.add_collection(cells)
        axes.margins(0)
        axes.autoscale_view()
        axes.set(title=f"{plain(name)}\nload factor {factor:.4f}", xlabel="x", ylabel="y", aspect="equal")
        x, y = outlines.mean(axis=1).T
        tables.append(pd.DataFrame({"problem": name, "x": x, "y": y, "utilisation": utilisation}))
    figure.colorbar(cells, ax=row, shrink=0.8, label="von Mises stress / yield stress")
    return Drawing(figure, pd.concat(tables))
