"""Every run is verified, at a minimum that is at most `percent` above the printed one.

`published` names the table and `column` its objectives. `match` pairs its rows with runs, as in a table.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np

from dcbench.model.errors import require
from dcbench.report.claim import Evidence
from dcbench.report.select import canonical, fill, select
from dcbench.run.results import Results


def test(spec: Mapping[str, Any], results: Results) -> Evidence:
    name, match = spec["published"], spec["match"]
    require(name in results.printed, f"no table of this experiment is held against {name}")
    printed = {
        tuple(canonical(fill(template, row)) for template in match.values()): float(row[spec["column"]])
        for row in results.printed[name]
        if row[spec["column"]]
    }
    excess = {}
    for run in select(results.runs, spec.get("where"), {"status": {"not": "skipped"}}).to_dict("records"):
        if value := printed.get(tuple(canonical(run[column]) for column in match)):
            percent = 100 * (run["objective"] - value) / abs(value) if run["verified"] else np.inf
            excess[f"{run['problem']} (n={run['n']})"] = percent
    if not excess:
        return Evidence(None, "no run bears on it")
    worst, good = (
        max(excess, key=excess.__getitem__),
        sum(value <= spec["percent"] for value in excess.values()),
    )
    how = "is not verified" if excess[worst] == np.inf else f"is {excess[worst]:+.3f}% from the print"
    return Evidence(good == len(excess), f"true of {good} of {len(excess)} runs; the worst, {worst}, {how}")
