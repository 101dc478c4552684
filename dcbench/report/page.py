"""Renders `report.html`: one file that needs no network."""

from base64 import b64encode
from pathlib import Path
from typing import Any

import pandas as pd
from jinja2 import Environment, PackageLoader, StrictUndefined

from dcbench.report.drawing import SavedFigure
from dcbench.report.escape import file_name
from dcbench.report.table import Table
from dcbench.report.values import as_text
from dcbench.report.verdicts import Verdict
from dcbench.report.writers import MARKS
from dcbench.run.results import Results

#: A browser is slow on more; the CSV files have every row.
MOST_ROWS = 1000
MOST_TRACEBACKS = 20
RUN_COLUMNS = (
    *("problem", "n", "formulation", "decomposition", "start", "solver", "seed", "status", "verified"),
    *("objective", "gap", "bound", "residual", "iterations", "seconds", "message"),
)
MEANINGS = {
    Verdict.REPRODUCED: "ours agrees with the print",
    Verdict.BETTER: "ours is better than the print",
    Verdict.WORSE: "ours is worse, differs or is not verified",
    Verdict.ERRATUM: "the print is provably wrong",
    Verdict.NOT_COMPARABLE: "another clock, instance or solver",
    Verdict.NOT_RUN: "outside this run",
}


def render(template: str, path: Path, **content: Any) -> None:
    environment = Environment(
        loader=PackageLoader("dcbench.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "text": as_text,
        "file": file_name,
        "base64": lambda data: b64encode(data).decode(),
    }
    shared = {"marks": MARKS, "meanings": MEANINGS, "most_rows": MOST_ROWS}
    path.write_text(environment.get_template(template).render(shared | content), encoding="utf-8")


def write_page(
    results: Results,
    tables: list[Table],
    figures: list[SavedFigure],
    verdicts: pd.DataFrame,
    claims: pd.DataFrame,
    path: Path,
) -> None:
    runs = results.runs
    failures = runs[~runs.verified]
    errors = failures[failures.status == "error"].head(MOST_TRACEBACKS)
    shown = [
        name
        for name in RUN_COLUMNS
        if name in runs and (runs[name].notna() & (runs[name].astype(str) != "")).any()
    ]
    findings = verdicts[verdicts.verdict.isin([Verdict.WORSE, Verdict.ERRATUM])]
    render(
        "report.html",
        path,
        experiment=results.experiment,
        manifest=results.manifest,
        machines=results.machines,
        pending=results.pending,
        runs=runs[shown],
        failures=failures[shown],
        tracebacks=[(run, results.traceback(run["key"])) for run in errors.to_dict("records")],
        counts=verdicts.verdict.value_counts().to_dict(),
        findings=findings.drop(columns="source"),
        claims=claims.to_dict("records"),
        tables=tables,
        figures=figures,
    )
