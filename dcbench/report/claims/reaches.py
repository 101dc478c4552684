"""The `measure` of every verified run is at least a published value, or within `percent` below it.

See `report.reference` for the options that name the value.
"""

from collections.abc import Mapping
from typing import Any

from dcbench.report.claim import Evidence
from dcbench.report.reference import with_reference
from dcbench.run.results import Results


def test(spec: Mapping[str, Any], results: Results) -> Evidence:
    runs = with_reference(spec, results)
    if runs.empty:
        return Evidence(None, "no run bears on it")
    good, worst = runs.shortfall <= spec.get("percent", 0.0), runs.loc[runs.shortfall.idxmax()]
    side = "below" if worst.shortfall > 0 else "above"
    lowest = f"the lowest is {abs(worst.shortfall):.2f}% {side} the published value, on {worst.problem}"
    return Evidence(bool(good.all()), f"true of {good.sum()} of {len(runs)} runs; {lowest}")
