"""Reads the printed tables that an experiment names."""

import csv
import io
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from dcbench.formats.csv_table import read_table
from dcbench.model.errors import unknown
from dcbench.resources import PUBLISHED


def printed_tables(experiment: Mapping[str, Any]) -> dict[str, list[dict[str, str]]]:
    """The rows of each table, as text: the printed digits set the tolerances."""
    tables = [table for table in (experiment.get("tables") or {}).values() if _is_printed(table)]
    return {table["published"]: _rows(_find(table["published"]), _column_names(table)) for table in tables}


def _column_names(table: Mapping[str, Any]) -> list[str]:
    pairs = [
        f"{method}_{measure}" for method in table.get("methods", {}) for measure in table.get("measures", {})
    ]
    return [
        *table.get("keys", ["problem", "n"]),
        *table.get("inputs", []),
        *pairs,
        *table.get("columns", {}),
        "note",
    ]


def _is_printed(table: Mapping[str, Any] | None) -> bool:
    return bool(table and table.get("published"))


def _find(name: str) -> Path:
    """A user's own file, by its path, or one of ours, as `source/table`."""
    if Path(name).suffix.lower() in (".csv", ".tsv", ".txt"):
        return Path(name).expanduser()
    path = PUBLISHED / f"{name}.csv"
    if not path.is_file():
        known = (f"{file.parent.name}/{file.stem}" for file in PUBLISHED.glob("*/*.csv"))
        raise unknown("printed table", name, known)
    return path


def _rows(path: Path, names: list[str]) -> list[dict[str, str]]:
    if not path.is_relative_to(PUBLISHED):
        return read_table(path, names)
    return list(csv.DictReader(io.StringIO(path.read_text(encoding="utf-8")), restval=""))
