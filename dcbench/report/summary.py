"""A table of methods: how many runs are verified, and what the verified ones cost."""

from collections.abc import Mapping
from typing import Any

from dcbench.report.columns import check_keys
from dcbench.report.select import instance_names, method_names, select
from dcbench.report.table import Entry, Heading, Table
from dcbench.report.values import SECONDS_SHIFT, as_text, shifted_geometric_mean
from dcbench.run.results import Results

ITERATIONS_SHIFT = 1.0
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
            shifted_geometric_mean(verified.iterations, ITERATIONS_SHIFT),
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
