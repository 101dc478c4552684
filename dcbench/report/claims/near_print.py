"""Every run is verified, and its `measure` is at most `percent` (0) worse than a published value.

See `report.reference` for the options that name the value.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np

from dcbench.report.claim import Evidence
from dcbench.report.reference import with_reference
from dcbench.run.results import Results

KEYS = ("published", "match", "column", "where", "measure", "higher", "percent")


def test(spec: Mapping[str, Any], results: Results) -> Evidence:
    runs = with_reference(spec, results).dropna(subset="shortfall")
    if runs.empty:
        return Evidence(None, "no run bears on it")
    good, worst = runs.shortfall <= spec.get("percent", 0.0), runs.iloc[runs.shortfall.argmax()]
    how = f"{abs(worst.shortfall):.3f}% {'worse' if worst.shortfall > 0 else 'better'} than published"
    name, how = f"{worst.problem} (n={worst.n})", how if np.isfinite(worst.shortfall) else "not verified"
    return Evidence(
        bool(good.all()), f"true of {good.sum()} of {len(runs)} runs; the worst, {name}, is {how}"
    )
