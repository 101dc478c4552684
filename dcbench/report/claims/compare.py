"""The runs `first` have a lower `measure` than the runs `second`, instance by instance.

`second` may list several filters, and `first` must then beat each. Only verified pairs count. The test
is the geometric mean of the ratios; with `test: wins`, or if a value is negative, it is the count of wins
and losses. A mean that the count does not support is inconclusive.
`higher: true` turns it round. A difference within `margin` (relative) decides nothing,
unless `ties` is `hold` or `fail`. `pair_by` names the columns that make an instance.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from dcbench.report.claim import Evidence
from dcbench.report.select import instance_names, select
from dcbench.run.results import Results

#: Times are noisy; other measures are not.
TIME_MARGIN, MARGIN = 0.1, 1e-6
KEYS = (
    *("where", "measure", "first", "second", "pair_by"),
    *("test", "higher", "margin", "ties", "needs_verified"),
)


def test(spec: Mapping[str, Any], results: Results) -> Evidence:
    if "seconds" in spec["measure"] and len(results.machines) > 1:
        return Evidence(None, "the times come from different machines")
    runs = select(
        results.runs, spec.get("where"), {"verified": True} if spec.get("needs_verified", True) else None
    )
    rivals = spec["second"] if isinstance(spec["second"], list) else [spec["second"]]
    found = [_against(spec, runs, rival) for rival in rivals]
    outcomes = [evidence.holds for evidence in found]
    holds = False if False in outcomes else None if None in outcomes else True
    return Evidence(holds, "; ".join(evidence.figure for evidence in found))


def _against(spec: Mapping[str, Any], runs: pd.DataFrame, rival: Mapping[str, Any]) -> Evidence:
    measure, name = spec["measure"], " ".join(map(str, rival.values()))

    def by_instance(where: Mapping[str, Any]) -> pd.Series:
        own = select(runs, where).reindex(columns=runs.columns.union([measure]))
        return own[measure].astype(float).groupby(instance_names(own, spec.get("pair_by"))).median()

    pairs = pd.concat([by_instance(spec["first"]), by_instance(rival)], axis=1).dropna().to_numpy()
    if not len(pairs):
        return Evidence(None, f"no instance has runs to compare with {name}")
    first, second = pairs.T
    margin = spec.get("margin", TIME_MARGIN if "seconds" in measure else MARGIN)
    sign = -1 if spec.get("higher") else 1
    gains = sign * (second - first) / np.maximum(np.abs(pairs).max(axis=1), 1e-300)
    wins, losses = int((gains > margin).sum()), int((gains < -margin).sum())
    figure = f"against {name}: {measure} better on {wins} and worse on {losses} of {len(pairs)} instances"
    lead = float(wins - losses)
    if spec.get("test", "ratio") == "ratio" and (pairs >= 0).all():
        positive = np.maximum(pairs, 1.0 if (pairs % 1 == 0).all() else 1e-9)
        ratio = float(np.exp(np.log(positive[:, 0] / positive[:, 1]).mean()))
        figure += f", geometric mean ratio {ratio:.3g}"
        lead = 0.0 if abs(np.log(ratio)) <= np.log1p(margin) else -sign * np.log(ratio)
        if lead and lead * (wins - losses) <= 0:
            return Evidence(None, figure)
    return Evidence(
        bool(lead > 0) if lead else {"hold": True, "fail": False}.get(spec.get("ties", "")), figure
    )
