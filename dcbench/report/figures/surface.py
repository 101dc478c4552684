"""A quadratic of two variables over its box, and the convex majorant that one DCA step minimises."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from dcbench.report.drawing import COLOURS, Drawing
from dcbench.report.select import select
from dcbench.run.results import Results

KEYS = ("where", "majorant")
MESH = 31


def draw(spec: Mapping[str, Any], results: Results) -> Drawing | None:
    """It shows the first run that `where` selects. `majorant: true` needs the decomposition `shift`."""
    runs = select(results.runs, spec.get("where"))
    if runs.empty or "Q" not in (problem := results.arrays(runs.key.iloc[0])):
        return None

    def objective(x: Any) -> Any:
        return np.sum(x * (x @ problem["Q"] / 2 + problem["c"]), axis=-1) + problem["constant"]

    sides = np.linspace(problem["lower"], problem["upper"], MESH).T
    mesh, path = np.stack(np.meshgrid(*sides), axis=-1), problem["iterates"]
    x, y, height = mesh[..., 0], mesh[..., 1], objective(mesh)
    data = {"x": x, "y": y, "objective": height}
    figure = Figure(figsize=(6.4, 4.6))
    axes = figure.add_subplot(projection="3d", computed_zorder=False, elev=22, azim=-125)
    axes.plot_surface(x, y, height, color=COLOURS[5], alpha=0.85, linewidth=0, label="objective f")
    if spec.get("majorant"):
        if "rho" not in runs or pd.isna(rho := runs.rho.iloc[0]):
            return None
        data["majorant"] = height + rho / 2 * np.sum((mesh - path[0]) ** 2, axis=-1)
        wires = {"rstride": 2, "cstride": 2, "linewidth": 0.6, "color": COLOURS[1]}
        axes.plot_wireframe(x, y, data["majorant"], label="convex majorant at the start", **wires)
        lowest = objective(path[1]) + rho / 2 * np.sum((path[1] - path[0]) ** 2)
        axes.plot(*path[0], objective(path[0]), "ko", label="start, where they touch")
        axes.plot(*path[1], lowest, "k*", markersize=10, label="its minimum: the next iterate")
    else:
        corners = mesh[:: MESH - 1, :: MESH - 1].reshape(-1, 2)
        axes.plot(*corners.T, objective(corners), "o", color=COLOURS[1], label="corners")
        for corner in corners:
            axes.text(*corner, objective(corner), f"   {objective(corner):.3f}")
    axes.set(xlabel="x", ylabel="y", zlabel="value")
    axes.set_box_aspect(None, zoom=0.92)
    figure.legend(loc="outside upper center", ncols=2)
    return Drawing(figure, pd.DataFrame({name: values.ravel() for name, values in data.items()}))
