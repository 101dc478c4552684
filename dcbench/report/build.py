"""Writes an output folder's report from its store."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from dcbench.model.errors import InputError
from dcbench.report.claim import CLAIM_COLUMNS, claim_row
from dcbench.report.drawing import SavedFigure, save_figure
from dcbench.report.escape import file_name
from dcbench.report.page import write_page
from dcbench.report.summary import summarise
from dcbench.report.table import Table
from dcbench.report.tabulate import tabulate
from dcbench.report.writers import write_csv, write_table
from dcbench.run.results import Results

VERDICT_COLUMNS = ("source", "table", "row", "column", "published", "ours", "verdict", "reason")
#: What a run shows when its experiment describes nothing.
DEFAULTS: dict[str, dict[str, Any]] = {
    "tables": {"summary": {"kind": "summary"}},
    "figures": {"profile": {"kind": "profile", "title": "Performance profile of the time"}},
    "claims": {},
}
WRITTEN_LIST = ".written"


@dataclass(frozen=True)
class Report:
    results: Results
    tables: list[Table]
    figures: list[SavedFigure]
    verdicts: pd.DataFrame
    claims: pd.DataFrame

    @property
    def page(self) -> Path:
        return self.results.folder / "report.html"


def write_report(results: Results) -> Report:
    try:
        return _write(results)
    except OSError as error:
        cause = f"cannot write the report to {results.folder}: {error.strerror}"
        raise InputError(f"{cause}. The runs are stored; action=report writes it again") from None


def _described(results: Results, section: str) -> dict[str, Mapping[str, Any]]:
    written = results.experiment.get(section, DEFAULTS[section]) or {}
    return {str(name): spec for name, spec in written.items() if spec is not None}


def _write(results: Results) -> Report:
    folder = results.folder
    write_csv(results.runs, folder / "runs.csv")
    (folder / "manifest.json").write_text(json.dumps(results.manifest, indent=1) + "\n", encoding="utf-8")
    for part in ("tables", "figures"):
        (folder / part).mkdir(exist_ok=True)
    built = [
        (summarise if spec.get("kind") == "summary" else tabulate)(name, spec, results)
        for name, spec in _described(results, "tables").items()
    ]
    tables = [table for table in built if table.rows]
    for table in tables:
        write_table(table, folder / "tables")
    drawn = [
        save_figure(*item, results, folder / "figures") for item in _described(results, "figures").items()
    ]
    verdict_rows = [row for table in tables for row in table.verdict_rows()]
    claim_rows = [claim_row(*item, results) for item in _described(results, "claims").items()]
    verdicts = pd.DataFrame(verdict_rows, columns=list(VERDICT_COLUMNS), dtype=object)
    claims = pd.DataFrame(claim_rows, columns=list(CLAIM_COLUMNS))
    write_csv(verdicts, folder / "verdicts.csv")
    write_csv(claims, folder / "claims.csv")
    report = Report(results, tables, [figure for figure in drawn if figure], verdicts, claims)
    _remove_outdated(report)
    write_page(results, tables, report.figures, verdicts, claims, report.page)
    return report


def _remove_outdated(report: Report) -> None:
    """Remove the tables and figures that the last report wrote and this one did not. Others' files stay."""
    folder, listing = report.results.folder, report.results.folder / WRITTEN_LIST
    current = [f"tables/{file_name(table.name)}" for table in report.tables]
    current += [f"figures/{figure.name}" for figure in report.figures]
    outdated = set(listing.read_text(encoding="utf-8").split() if listing.is_file() else []) - set(current)
    for path in [*folder.glob("tables/*"), *folder.glob("figures/*")]:
        if f"{path.parent.name}/{path.stem}" in outdated and path.suffix in (
            ".csv",
            ".md",
            ".tex",
            ".png",
            ".pdf",
        ):
            path.unlink()
    listing.write_text("\n".join(current), encoding="utf-8")
