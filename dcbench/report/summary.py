"""Tables that need no description: methods compared, over all instances or on each."""

from collections.abc import Mapping
from copy import copy
from typing import Any

from dcbench.report.columns import check_keys
from dcbench.report.select import instance_names, method_names, select
from dcbench.report.table import Entry, Heading, Table
from dcbench.report.tabulate import tabulate
from dcbench.report.values import SECONDS_SHIFT, as_text, shifted_geometric_mean
from dcbench.run.results import Results

ITERATIONS_SHIFT = 1.0
#: Beyond these, a table by problem is no longer something to read.
MOST_METHODS, MOST_RUNS = 6, 5000
NOTE = (
    f"Shifted geometric means (shifts: {SECONDS_SHIFT:g} s, {ITERATIONS_SHIFT:g} iteration) over verified "
    "runs. Compare methods by the last column, which has only the instances that all of them verify."
)


def summarise(name: str, spec: Mapping[str, Any], results: Results) -> Table:
    check_keys(f"the table {name}", spec, ("kind", "title", "note", "where", "by"))
    runs = select(results.runs, spec.get("where"), {"status": {"not": "skipped"}})
    runs = runs.assign(method=method_names(runs, spec.get("by")), instance=instance_names(runs))
    solved = runs.groupby(["instance", "method"]).verified.all().groupby("instance").sum()
    common = solved.index[solved == runs.method.nunique()]
    rows = []
    for method, own in runs.groupby("method", sort=False):
        verified = own[own.verified]
        means = (
            shifted_geometric_mean(verified.iterations.dropna(), ITERATIONS_SHIFT),
            shifted_geometric_mean(verified.seconds),
            shifted_geometric_mean(verified.seconds[verified.instance.isin(common)]),
        )
        counts = [Entry(as_text(value), value) for value in (method, len(own), len(verified))]
        rows.append(counts + [Entry(as_text(mean, ".3g"), mean) for mean in means])
    headings = [
        Heading("method", "method", is_key=True),
        *(Heading(column, column) for column in ("runs", "verified", "iterations", "seconds")),
        Heading("common_seconds", f"seconds on {len(common)} in common"),
    ]
    note = " ".join(filter(None, [spec.get("note"), NOTE]))
    return Table(name, spec.get("title", "Methods compared"), note, headings, rows)


def by_problem(name: str, spec: Mapping[str, Any], results: Results) -> Table:
    """A row for each instance, with the objective, iterations and time of each method side by side."""
    check_keys(f"the table {name}", spec, ("kind", "title", "note", "where", "by"))
    runs = select(results.runs, spec.get("where"), {"status": {"not": "skipped"}})
    methods = list(method_names(runs, spec.get("by")).unique())
    if len(methods) > MOST_METHODS or len(runs) > MOST_RUNS:
        return Table(name, "", "", [], [])
    named = copy(results)
    named.runs = runs.assign(method=method_names(runs, spec.get("by")))
    measures: dict[str, Any] = {"objective": {}, "iterations": {}, "seconds": {"format": ".3g"}}
    columns = {
        "title": spec.get("title", "Results by problem"),
        "note": spec.get("note", ""),
        "methods": {method: {"where": {"method": method}} for method in methods},
        "measures": measures | ({"gap": {"format": ".1e"}} if "gap" in runs else {}),
    }
    return tabulate(name, columns, named)
