"""How far each method falls short of a published value, problem by problem."""

from collections.abc import Mapping
from typing import Any

from matplotlib.figure import Figure

from dcbench.report.drawing import COLOURS, MARKERS, Drawing, plain
from dcbench.report.reference import with_reference
from dcbench.report.select import method_names
from dcbench.run.results import Results

KEYS = ("published", "match", "column", "where", "measure", "higher", "by", "label")
#: The axis is linear up to this percentage, so that zero shows, and logarithmic beyond.
LINEAR_PART = 0.01


def draw(spec: Mapping[str, Any], results: Results) -> Drawing | None:
    """See `report.reference` for the options that name the value. `label` says what it is."""
    runs = with_reference(spec, results).query("verified").dropna(subset="shortfall")
    if runs.empty:
        return None
    runs = runs.assign(series=method_names(runs, spec.get("by")))
    data = runs.groupby(["series", "problem"], sort=False).shortfall.median().reset_index()
    names = list(runs.sort_values("row").problem.unique())
    figure = Figure(figsize=(max(6.4, 1.5 + 0.13 * len(names)), 4.2))
    axes = figure.subplots()
    for index, (name, points) in enumerate(data.groupby("series", sort=False)):
        style: dict[str, Any] = {
            "color": COLOURS[index % len(COLOURS)],
            "marker": MARKERS[index % len(MARKERS)],
        }
        axes.scatter(points.problem.map(names.index), points.shortfall, s=16, label=plain(name), **style)
    axes.set_yscale("symlog", linthresh=LINEAR_PART)
    axes.yaxis.set_major_formatter("{x:g}")
    axes.set_xticks(range(len(names)), list(map(plain, names)), rotation=90, fontsize=7)
    label = plain(
        f"% {'below' if spec.get('higher') else 'above'} {spec.get('label', 'the published value')}"
    )
    axes.set(xlabel="problem", ylabel=label, xlim=(-1, len(names)))
    axes.set_ylim(bottom=min(0.0, 1.5 * data.shortfall.min()) - LINEAR_PART / 4)
    axes.grid(alpha=0.25)
    figure.legend(loc="outside upper center", ncols=3)
    return Drawing(figure, data)
