"""Every run that `where` selects, or a `share` of them, passes the filter `holds`."""

from collections.abc import Mapping
from typing import Any

from dcbench.model.errors import unknown
from dcbench.report.claim import Evidence
from dcbench.report.select import method_names, passes, select
from dcbench.run.results import Results

KEYS = ("where", "holds", "share")
MOST_NAMED = 4


def test(spec: Mapping[str, Any], results: Results) -> Evidence:
    runs = select(results.runs, spec.get("where"), {"status": {"not": "skipped"}})
    if runs.empty:
        return Evidence(None, "no run bears on it")
    for column in spec["holds"].keys() - set(runs.columns):
        return Evidence(None, str(unknown("column of the runs", column, runs.columns)))
    good = passes(runs, spec["holds"])
    figure = f"true of {good.sum()} of {len(runs)} runs"
    if not good.all():
        names = (runs.problem + " (n=" + runs.n.astype(str).fillna("?") + ", " + method_names(runs) + ")")[
            ~good
        ]
        figure += f"; not of {', '.join(names[:MOST_NAMED])}{', ...' if len(names) > MOST_NAMED else ''}"
    return Evidence(bool(good.mean() >= spec.get("share", 1.0)), figure)
