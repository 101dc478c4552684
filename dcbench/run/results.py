"""The stored results of an output folder. Opening them imports none of the code that they name."""

import os
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd

from dcbench.model.arrays import Vector
from dcbench.model.errors import require
from dcbench.run.folder import reading
from dcbench.run.record import COLUMNS, unpack

TYPES = (
    dict.fromkeys(("n", "m", "seed", "iterations"), "Int64")
    | dict.fromkeys(("objective", "bound", "infeasibility", "residual", "memory_limit"), "float64")
    | dict.fromkeys(("seconds", "setup_seconds", "cpu_seconds", "build_seconds"), "float64")
    | {"verified": "bool"}
)


def _frame(rows: Iterable[dict[str, Any]]) -> pd.DataFrame:
    frame = pd.DataFrame(list(rows))
    if "known_optimum" in frame and "objective" in frame:
        loss = (frame.objective - frame.known_optimum) * frame.sense.map({"min": 1, "max": -1})
        frame["gap"] = loss / frame.known_optimum.abs().clip(lower=1.0) + 0.0  # never -0
    return frame.reindex(columns=[*COLUMNS, *sorted(set(frame.columns) - set(COLUMNS))]).astype(TYPES)


class Results:
    """`runs` has a row for each finished cell of the last command; `pending` counts the others."""

    def __init__(self, folder: Path) -> None:
        self.folder, self._home = folder, folder.absolute()
        with reading(folder) as store:
            self.manifest: dict[str, Any] = store.document("manifest")
            require(self.manifest, f"{folder} holds no results yet")
            #: The experiment at the scale that was run, and the rows of the printed tables that it names.
            self.experiment: dict[str, Any] = store.document("experiment")
            self.printed: dict[str, list[dict[str, str]]] = store.document("printed")
            planned = list(store.planned())
        self._run_of = {row["key"]: run for run, row in planned if run is not None}
        self.runs = _frame(row for run, row in planned if run is not None)
        self.pending = len(planned) - len(self.runs)

    @property
    def machines(self) -> list[str]:
        """Where the runs were made. With more than one, their times cannot be ranked together."""
        return sorted(self.runs.machine.dropna().unique())

    @cached_property
    def history(self) -> pd.DataFrame:
        """Every run in the store. `stale` marks those that answer no cell of the last command."""
        with reading(self._home) as store:
            return _frame(store.history())

    def arrays(self, key: str) -> dict[str, Vector]:
        """`x`, `timings`, `trace.<column>` and the solver's own arrays. Empty if the run left no point."""
        return self.arrays_of([key])[0]

    def arrays_of(self, keys: Iterable[str]) -> list[dict[str, Vector]]:
        with reading(self._home) as store:
            return [unpack(store.attachments(self._run_of[key])[0]) for key in keys]

    def trace(self, key: str) -> pd.DataFrame:
        columns = self.arrays(key).items()
        return pd.DataFrame({name[6:]: values for name, values in columns if name.startswith("trace.")})

    def traceback(self, key: str) -> str:
        with reading(self._home) as store:
            return store.attachments(self._run_of[key])[1]

    def __repr__(self) -> str:
        return f"Results({str(self.folder)!r}, {len(self.runs)} runs)"


def load(out: str | os.PathLike[str]) -> Results:
    """Open an output folder."""
    return Results(Path(out).expanduser())
