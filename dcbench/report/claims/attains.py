"""On every instance, or a `share` of them, the best verified run of `first` is as good as that of `second`.

Objectives are compared in the problem's sense, within `margin` times max(1, |objective|). An instance that
`second` solves and `first` does not counts against the claim.
"""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from dcbench.report.claim import Evidence
from dcbench.report.select import instance_names, select
from dcbench.run.results import Results

KEYS = ("where", "first", "second", "margin", "share")
MARGIN, MOST_NAMED = 1e-6, 6


def test(spec: Mapping[str, Any], results: Results) -> Evidence:
    runs = select(results.runs, spec.get("where"), {"status": {"not": "skipped"}})
    first, second = (_best(select(runs, spec[side])) for side in ("first", "second"))
    reference = second.dropna()[lambda best: best.index.isin(first.index)]
    if reference.empty:
        return Evidence(None, "no instance has runs to compare")
    good = first[reference.index] <= reference + spec.get("margin", MARGIN) * reference.abs().clip(lower=1)
    missed = [name.split("\t")[1] for name in good.index[~good]]
    figure = f"attained on {good.sum()} of {len(good)} instances"
    if missed:
        figure += f"; not on {', '.join(missed[:MOST_NAMED])}{', ...' if len(missed) > MOST_NAMED else ''}"
    return Evidence(bool(good.mean() >= spec.get("share", 1.0)), figure)


def _best(runs: pd.DataFrame) -> pd.Series:
    minimised = runs.objective.where(runs.sense != "max", -runs.objective)
    return minimised.where(runs.verified).groupby(instance_names(runs), sort=False).min()
