"""One page over several experiments: for each source, what reproduces and which claims hold."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from dcbench.model.errors import require
from dcbench.report.build import Report
from dcbench.report.escape import file_name
from dcbench.report.page import render
from dcbench.report.table import Entry, Heading, Table
from dcbench.report.verdicts import Verdict
from dcbench.report.writers import as_markdown, write_csv

OUTCOMES = ("holds", "fails", "inconclusive")


@dataclass(frozen=True)
class Front:
    summary: Table
    page: Path


def read_front(folder: Path) -> dict[str, Any] | None:
    """The experiment behind a folder's front page; None if it has a single experiment's report."""
    try:
        experiment = json.loads((folder / "manifest.json").read_bytes())["config"]["experiment"]
        names = list(experiment["includes"])
    except (OSError, ValueError, KeyError, TypeError):
        return None
    require(
        all(name == file_name(name) for name in names), f"{folder}/manifest.json names a folder outside it"
    )
    return experiment


def parts_of(folder: Path) -> list[str]:
    """The folders below this one that hold its runs; only itself for a single experiment."""
    return (read_front(folder) or {}).get("includes", [""])


def write_front(experiment: Mapping[str, Any], reports: Sequence[Report], folder: Path) -> Front:
    def together(part: str) -> pd.DataFrame:
        frames = [getattr(report, part).assign(experiment=report.results.folder.name) for report in reports]
        return pd.concat(frames, ignore_index=True)

    verdicts, claims = together("verdicts"), together("claims")
    write_csv(verdicts, folder / "verdicts.csv")
    write_csv(claims, folder / "claims.csv")
    manifest = reports[-1].results.manifest
    manifest = manifest | {"config": manifest["config"] | {"experiment": experiment, "out": str(folder)}}
    (folder / "manifest.json").write_text(json.dumps(manifest, indent=1) + "\n", encoding="utf-8")
    of_report = [report.results.experiment.get("source", "") for report in reports]
    titles = experiment.get("sources", {})
    sources = [
        {
            "name": name,
            "title": titles.get(name, name or "Other experiments"),
            "counts": verdicts.verdict[verdicts.source == name].value_counts().to_dict(),
            "claims": claims[claims.source == name].to_dict("records"),
            "reports": [report for report, source in zip(reports, of_report, strict=True) if source == name],
        }
        for name in dict.fromkeys([*titles, *of_report, *verdicts.source, *claims.source])
    ]
    sources = [source for source in sources if source["reports"] or source["counts"] or source["claims"]]
    summary = _summary([source for source in sources if source["counts"] or source["claims"]])
    (folder / "summary.md").write_text(as_markdown(summary), encoding="utf-8")
    content = {"experiment": experiment, "manifest": manifest, "sources": sources, "summary": summary}
    render("front.html", folder / "report.html", **content)
    return Front(summary, folder / "report.html")


def _summary(sources: list[dict[str, Any]]) -> Table:
    headings = [Heading("source", "source", is_key=True), Heading("printed", "printed numbers")]
    headings += [Heading(verdict, verdict.replace("_", " ")) for verdict in Verdict]
    headings += [
        Heading(name, title)
        for name, title in zip(OUTCOMES, ("claims hold", "fail", "inconclusive"), strict=True)
    ]
    rows = []
    for source in sources:
        counts = [source["counts"].get(verdict, 0) for verdict in Verdict]
        outcomes = [sum(claim["verdict"] == outcome for claim in source["claims"]) for outcome in OUTCOMES]
        rows.append(
            [
                Entry(str(value), value)
                for value in (source["name"] or "others", sum(counts), *counts, *outcomes)
            ]
        )
    return Table("summary", "Printed numbers and claims, by source", "", headings, rows)
