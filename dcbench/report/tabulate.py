"""Builds a table from its description in an experiment, and judges each printed number in it."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from dcbench.model.errors import InputError, require, unknown
from dcbench.report.columns import Column, check_keys, columns_of, covers
from dcbench.report.select import canonical, fill, select
from dcbench.report.table import Entry, Heading, Table
from dcbench.report.values import aggregate, as_text, value_of
from dcbench.report.verdicts import Printed, Verdict, read_number
from dcbench.run.results import Results

TABLE_KEYS = (
    *("kind", "title", "note", "published", "keys", "inputs", "hide", "match", "where"),
    *("methods", "measures", "columns", "errata", "incomparable", "remarks"),
)
Row = Mapping[str, Any]
Index = dict[tuple[Any, ...], list[Any]]
_LOOKS_NUMERIC = re.compile(r"[<>≤≥≈~(+-]*\s*\.?\d")


def tabulate(name: str, spec: Mapping[str, Any], results: Results) -> Table:
    check_keys(f"the table {name}", spec, TABLE_KEYS)
    return _Builder(name, spec, results).table()


class _Builder:
    def __init__(self, name: str, spec: Mapping[str, Any], results: Results) -> None:
        self._name, self._spec, self._results = name, spec, results
        self._runs = select(results.runs, spec.get("where"))
        self._keys: list[str] = spec.get("keys", ["problem", "n"])
        self._shown = [*self._keys, *spec.get("inputs", [])]
        self._match = spec.get("match", {key: f"{{{key}}}" for key in self._keys if key in self._runs})

    def table(self) -> Table:
        spec, rows, columns = self._spec, self._rows(), columns_of(self._name, self._spec)
        if spec.get("published"):
            for key in self._shown:
                require(not rows or key in rows[0], f"{spec['published']} has no column {key!r}")
            # A printed column that the experiment forgets still gets its verdicts.
            described = {*self._shown, *(column.name for column in columns), *spec.get("hide", []), "note"}
            columns += [Column(name=key, title=key) for key in (rows or [{}])[0] if key not in described]
        indexes = [self._index(column) for column in columns]
        if spec.get("published") and "match" not in spec:
            for column, index in zip(columns, indexes, strict=True):
                self._refuse_pooling(rows, column, index)
        body = [
            [Entry(as_text(row[key]), row[key]) for key in self._shown]
            + [self._entry(row, column, index) for column, index in zip(columns, indexes, strict=True)]
            for row in rows
        ]
        headings = [Heading(key, key, is_key=True) for key in self._shown]
        headings += [Heading(column.name, column.title, column.group) for column in columns]
        names = [", ".join(f"{key}={row[key]}" for key in self._keys) for row in rows]
        about = spec.get("title", self._name), spec.get("note", "")
        return Table(self._name, *about, headings, body, spec.get("published") or "", names)

    def _rows(self) -> list[Any]:
        if self._spec.get("published"):
            return self._results.printed[self._spec["published"]]
        return self._runs.reindex(columns=self._shown).drop_duplicates(self._keys).to_dict("records")

    def _index(self, column: Column) -> Index:
        index: Index = {}
        runs = select(self._runs, column.where).to_dict("records") if column.value else []
        for run in runs:
            found = tuple(canonical(run.get(key)) for key in self._match | column.match)
            index.setdefault(found, []).append(run)
        return index

    def _wanted(self, row: Row, column: Column) -> tuple[Any, ...]:
        return tuple(canonical(fill(template, row)) for template in (self._match | column.match).values())

    def _refuse_pooling(self, rows: list[Row], column: Column, index: Index) -> None:
        """Rows that differ only in a key that the runs lack would all get the median of the same runs."""
        unmatched = [key for key in self._keys if key not in self._match]
        asked = Counter((self._wanted(row, column), fill(column.value, row)) for row in rows)
        if unmatched and any(count > 1 and len(index.get(key, [])) > 1 for (key, _), count in asked.items()):
            advice = f'say which is meant, as in match: {{n: "{{{unmatched[0]}}}"}}'
            raise InputError(
                f"in the table {self._name}, {unmatched[0]!r} is no column of the runs; {advice}"
            )

    def _entry(self, row: Row, column: Column, index: Index) -> Entry:
        matched = index.get(self._wanted(row, column), [])
        runs = [run for run in matched if run["status"] != "skipped"]
        ours = self._ours(row, column, runs) if runs else Entry(flaw="skipped" if matched else "")
        printed = (row.get(column.name) or "").strip() if self._spec.get("published") else ""
        if (number := read_number(printed)) is None:
            if _LOOKS_NUMERIC.match(printed):
                unread = "the printed value is not a plain number"
                return replace(ours, printed=printed, verdict=Verdict.NOT_COMPARABLE, reason=unread)
            return replace(ours, printed=printed, reason=_trouble(matched) if ours.flaw else "")
        verdict, reason = self._verdict(row, column, number, ours, matched)
        if verdict in (Verdict.BETTER, Verdict.WORSE) and (remark := self._exception("remarks", row, column)):
            reason = f"{reason}. {remark['reason']}"
        return replace(ours, printed=printed, verdict=verdict, reason=reason)

    def _ours(self, row: Row, column: Column, runs: list[Any]) -> Entry:
        values = [value_of(fill(column.value, row), run, self._results) for run in runs]
        value = aggregate([value for value in values if value is not None], column.aggregate)
        if value is not None and (column.factor, column.offset) != (1, 0):
            value = column.factor * value + column.offset
        failed = next((run for run in runs if not run["verified"] and column.needs_verified), None)
        flaw = "" if failed is None else "unverified" if failed["status"] == "converged" else failed["status"]
        return Entry(as_text(value, column.format), value, flaw=flaw)

    def _exception(self, kind: str, row: Row, column: Column) -> Mapping[str, Any] | None:
        return next((entry for entry in self._spec.get(kind, []) if covers(entry, row, column.name)), None)

    def _verdict(
        self, row: Row, column: Column, printed: Printed, ours: Entry, runs: list[Any]
    ) -> tuple[Verdict, str]:
        erratum = self._exception("errata", row, column)
        if erratum and "corrected" not in erratum:
            return Verdict.ERRATUM, erratum["proof"]
        if reason := (self._exception("incomparable", row, column) or {}).get("reason", column.incomparable):
            return Verdict.NOT_COMPARABLE, reason
        if not runs or ours.flaw == "skipped":
            absent = "no cell of this run gives it" if column.value else "the experiment does not compute it"
            return Verdict.NOT_RUN, runs[0]["message"] if runs else absent
        if ours.flaw:
            return Verdict.WORSE, _trouble(runs)
        if ours.value is None and "[" not in (name := fill(column.value, row)) and name not in self._runs:
            return Verdict.NOT_RUN, str(unknown("column of the runs", name, self._runs.columns))
        if ours.value is None or isinstance(ours.value, str):
            return Verdict.WORSE, f"our run has no number for {fill(column.value, row)}"
        if erratum:
            return _against_correction(erratum, column, float(ours.value))
        verdict, reason = column.comparison.judge(printed, float(ours.value))
        return verdict, reason + (f" ({column.aggregate} of {len(runs)} runs)" if len(runs) > 1 else "")


def _against_correction(erratum: Mapping[str, Any], column: Column, ours: float) -> tuple[Verdict, str]:
    """An erratum does not excuse our run: it must meet the corrected value."""
    corrected = read_number(str(erratum["corrected"]))
    require(corrected, f"the correction {erratum['corrected']!r} is not a number")
    assert corrected is not None
    verdict, reason = column.comparison.judge(corrected, ours)
    if verdict is Verdict.WORSE:
        return verdict, f"against the corrected {erratum['corrected']}: {reason}. {erratum['proof']}"
    return Verdict.ERRATUM, erratum["proof"]


def _trouble(runs: list[Any]) -> str:
    run = next(run for run in runs if not run["verified"])
    return f"our run is not verified ({run['status']}{': ' if run['message'] else ''}{run['message']})"
