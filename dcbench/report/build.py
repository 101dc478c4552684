"""Writes an output folder's report from its store."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from dcbench.model.errors import InputError
from dcbench.report.claim import CLAIM_COLUMNS, claim_row
from dcbench.report.drawing import SavedFigure, save_figure
from dcbench.report.escape import file_name
from dcbench.report.page import write_page
from dcbench.report.summary import by_problem, summarise
from dcbench.report.table import Table
from dcbench.report.tabulate import tabulate
from dcbench.report.writers import write_csv, write_table
from dcbench.run.results import Results

VERDICT_COLUMNS = ("source", "table", "row", "column", "published", "ours", "verdict", "reason")
#: What a run shows when its experiment describes nothing.
DEFAULTS: dict[str, dict[str, Any]] = {
    "tables": {"summary": {"kind": "summary"}, "by_problem": {"kind": "by_problem"}},
    "figures": {
        "profile": {"kind": "profile", "title": "Performance profile of the time"},
        "data_profile": {"kind": "data_profile", "title": "Data profile of the time"},
    },
    "claims": {},
}
TABLE_KINDS = {"columns": tabulate, "summary": summarise, "by_problem": by_problem}
MIXED_TIMES = "These runs come from different machines, so their times cannot be compared."
WRITTEN_LIST = ".written"


@dataclass(frozen=True)
class Report:
    results: Results
    tables: list[Table]
    figures: list[SavedFigure]
    verdicts: pd.DataFrame
    claims: pd.DataFrame
    solution: Path | None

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
    specs = {str(name): spec for name, spec in written.items() if spec is not None}
    if len(results.machines) < 2:
        return specs
    return {name: spec | {"note": f"{MIXED_TIMES} {spec.get('note', '')}"} for name, spec in specs.items()}


def _each(results: Results, section: str, make: Callable[[str, Mapping[str, Any]], Any]) -> list[Any]:
    made = []
    for name, spec in _described(results, section).items():
        try:
            made.append(make(name, spec))
        except KeyError as error:
            missing = f"{section}.{name} in the experiment needs {error}, which neither it nor the runs have"
            raise InputError(missing) from error
        except InputError:
            raise
        except (TypeError, ValueError, AttributeError) as error:
            raise InputError(f"{section}.{name} in the experiment does not suit the runs: {error}") from error
    return made


def judge(results: Results) -> tuple[list[Table], pd.DataFrame]:
    """The tables, and the verdicts in them."""

    def table(name: str, spec: Mapping[str, Any]) -> Table:
        return TABLE_KINDS[spec.get("kind", "columns")](name, spec, results)

    tables = [built for built in _each(results, "tables", table) if built.rows]
    rows = [row for built in tables for row in built.verdict_rows()]
    return tables, pd.DataFrame(rows, columns=list(VERDICT_COLUMNS), dtype=object)


def _write(results: Results) -> Report:
    folder = results.folder
    write_csv(results.runs, folder / "runs.csv")
    (folder / "manifest.json").write_text(json.dumps(results.manifest, indent=1) + "\n", encoding="utf-8")
    for part in ("tables", "figures"):
        (folder / part).mkdir(exist_ok=True)
    tables, verdicts = judge(results)
    for table in tables:
        write_table(table, folder / "tables")
    drawn = _each(results, "figures", lambda name, spec: save_figure(name, spec, results, folder / "figures"))
    claim_rows = _each(results, "claims", lambda name, spec: claim_row(name, spec, results))
    claims = pd.DataFrame(claim_rows, columns=list(CLAIM_COLUMNS))
    write_csv(verdicts, folder / "verdicts.csv")
    write_csv(claims, folder / "claims.csv")
    figures = [figure for figure in drawn if figure]
    report = Report(results, tables, figures, verdicts, claims, _write_solution(results))
    _remove_outdated(report)
    write_page(results, tables, figures, verdicts, claims, report.page)
    return report


def _write_solution(results: Results) -> Path | None:
    """A single run's point, under the names that its file gave the variables."""
    arrays = results.arrays(results.runs.key.iloc[0]) if len(results.runs) == 1 else {}
    if "x" not in arrays or np.isnan(arrays["x"]).all():
        return None
    names = arrays.get("variable_names", [f"x{index}" for index in range(1, arrays["x"].size + 1)])
    write_csv(pd.DataFrame({"variable": names, "value": arrays["x"]}), results.folder / "solution.csv")
    return results.folder / "solution.csv"


def _remove_outdated(report: Report) -> None:
    """Remove the tables and figures that the last report wrote and this one did not. Others' files stay."""
    folder, listing = report.results.folder, report.results.folder / WRITTEN_LIST
    current = [f"tables/{file_name(table.name)}" for table in report.tables]
    current += ["solution"] if report.solution else []
    current += [f"figures/{figure.name}" for figure in report.figures]
    outdated = set(listing.read_text(encoding="utf-8").split() if listing.is_file() else []) - set(current)
    for path in [*folder.glob("tables/*"), *folder.glob("figures/*"), *folder.glob("solution.csv")]:
        if path.relative_to(folder).with_suffix("").as_posix() in outdated and path.suffix in (
            ".csv",
            ".md",
            ".tex",
            ".png",
            ".pdf",
        ):
            path.unlink()
    listing.write_text("\n".join(current), encoding="utf-8")
