"""Among the runs that agree on the columns `within`, the `measure` takes more than one value.

It holds if that is so in at least a `share` of the groups (default: a half). With `constant: true` it
holds if the measure takes one value in that share (default: all). Only verified runs count.
"""

from collections.abc import Mapping
from typing import Any

from dcbench.report.claim import Evidence
from dcbench.report.select import instance_names, select
from dcbench.run.results import Results

KEYS = ("where", "measure", "within", "constant", "share")
MARGIN = 1e-6


def test(spec: Mapping[str, Any], results: Results) -> Evidence:
    runs, measure = select(results.runs, spec.get("where"), {"verified": True}), spec["measure"]
    if runs.empty:
        return Evidence(None, "no run bears on it")
    groups = runs[measure].astype(float).groupby(instance_names(runs, spec.get("within")))
    ranges = groups.agg(["min", "max", "count"]).query("count > 1")
    if ranges.empty:
        return Evidence(None, "no group has two runs to compare")
    varies = ranges["max"] - ranges["min"] > MARGIN * ranges["max"].abs().clip(lower=1)
    share, needed = (1 - varies.mean(), 1.0) if spec.get("constant") else (varies.mean(), 0.5)
    figure = f"{measure} varies in {varies.sum()} of {len(varies)} groups of runs"
    return Evidence(bool(share >= spec.get("share", needed)), figure)
