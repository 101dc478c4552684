"""Holds one output folder against another, cell by cell."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from dcbench.model.errors import InputError
from dcbench.report.build import judge
from dcbench.report.select import INSTANCE, METHOD
from dcbench.run.folder import STORE_NAME
from dcbench.run.results import Results

CELL = [*INSTANCE[:2], *METHOD, "seed"]
CHANGE_COLUMNS = ["effect", "what", "where", "baseline", "now"]
#: An objective or a bound may move by the verifier's tolerance.
VALUE_TOLERANCE = 1e-6
#: A time has changed if every repeat differs from every repeat of the baseline by both of these.
TIME_FACTOR, TIME_FLOOR, FEWEST_REPEATS = 1.5, 0.005, 3
RANKS = {"worse": 0, "not_run": 1, "reproduced": 2, "erratum": 2, "not_comparable": 2, "better": 3}
UNREMARKED = ("created", "config.out", "config.action", "config.baseline", "config.destination")


@dataclass(frozen=True)
class Snapshot:
    """What a comparison reads: a store, or the CSV files of an exported run, which have no timings."""

    runs: pd.DataFrame
    verdicts: pd.DataFrame
    manifest: Mapping[str, Any]
    results: Results | None = None

    @classmethod
    def of(cls, folder: Path) -> "Snapshot":
        if (folder / STORE_NAME).is_file() or not (folder / "runs.csv").is_file():
            results = Results(folder)
            return cls(results.runs, judge(results)[1], results.manifest, results)
        try:
            runs = pd.read_csv(folder / "runs.csv", dtype=dict.fromkeys(CELL, str))
            verdicts = pd.read_csv(folder / "verdicts.csv", dtype=str)
            return cls(runs, verdicts, json.loads((folder / "manifest.json").read_text(encoding="utf-8")))
        except (OSError, ValueError) as error:
            raise InputError(f"cannot read the exported run in {folder}: {error}") from None

    def cells(self) -> dict[tuple[Any, ...], Any]:
        """Each run under its labels: keys change with the code, which is what is being compared."""
        labels = self.runs[CELL].astype(object).fillna("").astype(str)
        # A run that died while building has no n, so siblings of one name are told apart by their options.
        options = sorted(name for name in self.runs if name.startswith("problem.") and "path" not in name)
        identities = [
            (*label, *((name, _plain(run[name])) for name in options if pd.notna(run[name])))
            for label, run in zip(labels.itertuples(index=False), self.runs.to_dict("records"), strict=True)
        ]
        cells: dict[tuple[Any, ...], Any] = {}
        repeats: dict[tuple[Any, ...], int] = {}
        for identity, run in zip(identities, self.runs.to_dict("records"), strict=True):
            repeats[identity] = repeats.get(identity, 0) + 1
            cells[*identity, repeats[identity]] = run
        return cells

    def timings(self, run: Mapping[str, Any]) -> Any:
        return self.results.arrays(run["key"]).get("timings", np.zeros(0)) if self.results else np.zeros(0)


def _plain(value: Any) -> str:
    try:
        return repr(float(value))
    except ValueError:
        return str(value)


@dataclass(frozen=True)
class Comparison:
    changes: pd.DataFrame
    common: int
    only_baseline: int
    only_now: int
    #: Why times were not judged, if they were not.
    untimed: str
    manifests: list[tuple[str, Any, Any]]

    @property
    def regressions(self) -> pd.DataFrame:
        return self.changes[self.changes.effect == "regression"]


def compare(baseline: Snapshot, now: Snapshot) -> Comparison:
    before, after = baseline.cells(), now.cells()
    untimed, rows = _untimed(baseline, now), []
    for identity in (common := [identity for identity in after if identity in before]):
        old, new = before[identity], after[identity]
        found = list(_changes(old, new))
        if not untimed and old["verified"] and new["verified"] and _far_apart(old["seconds"], new["seconds"]):
            found += _time_change(baseline.timings(old), now.timings(new))
        where = (
            f"{new['problem']} (n={new['n']}): "
            + " ".join(filter(None, identity[2:6]))
            + f", seed {new['seed']}"
        )
        rows += [(_effect(worse), what, where, was, is_now) for worse, what, was, is_now in found]
    rows += _verdict_changes(baseline.verdicts, now.verdicts)
    changes = pd.DataFrame(rows, columns=CHANGE_COLUMNS, dtype=object)
    changes = changes.sort_values("effect", ascending=False, kind="stable")
    old, new = _flat(baseline.manifest), _flat(now.manifest)
    names = [name for name in old | new if old.get(name) != new.get(name) and name not in UNREMARKED]
    differences = [(name, old.get(name), new.get(name)) for name in names]
    return Comparison(
        changes, len(common), len(before) - len(common), len(after) - len(common), untimed, differences
    )


def _effect(worse: bool) -> str:
    return "regression" if worse else "improvement"


def _changes(old: Mapping[str, Any], new: Mapping[str, Any]) -> Iterator[tuple[bool, str, Any, Any]]:
    if old["verified"] != new["verified"]:
        was, now = ("verified" if run["verified"] else f"{run['status']}, not verified" for run in (old, new))
        yield old["verified"], "verification", was, now
        return
    if (old["status"] == "error") != (new["status"] == "error"):
        yield new["status"] == "error", "status", old["status"], new["status"]
    if not new["verified"] or {old["status"], new["status"]} & {"time_limit", "memory_limit"}:
        return  # where a limit ends a run is a matter of chance
    sign = -1 if new["sense"] == "max" else 1
    for name, loss in (("objective", sign), ("bound", -sign)):
        if pd.isna(old[name]) != pd.isna(new[name]):
            yield pd.isna(new[name]), name, old[name], new[name]
        elif old[name] != new[name] and not np.isclose(
            new[name], old[name], VALUE_TOLERANCE, VALUE_TOLERANCE, True
        ):
            yield loss * (new[name] - old[name]) > 0, name, old[name], new[name]
    if pd.notna([old["iterations"], new["iterations"]]).all() and old["iterations"] != new["iterations"]:
        yield new["iterations"] > old["iterations"], "iterations", old["iterations"], new["iterations"]


def _untimed(baseline: Snapshot, now: Snapshot) -> str:
    if len({*baseline.runs.machine.dropna(), *now.runs.machine.dropna()}) > 1:
        return "they come from different machines"
    if any(
        side.results is None or side.manifest["config"]["repeats"] < FEWEST_REPEATS
        for side in (baseline, now)
    ):
        return f"their noise is unknown; run both with repeats={FEWEST_REPEATS} or more"
    return ""


def _far_apart(one: float, other: float) -> bool:
    return max(one, other) > TIME_FACTOR * min(one, other) + TIME_FLOOR


def _time_change(old: Any, new: Any) -> list[tuple[bool, str, Any, Any]]:
    if min(old.size, new.size) < FEWEST_REPEATS:
        return []
    slower = bool(np.median(new) > np.median(old))
    quick, slow = (old, new) if slower else (new, old)
    if slow.min() < quick.max() or not _far_apart(slow.min(), quick.max()):
        return []
    return [(slower, f"time x{np.median(new) / np.median(old):.2f}", np.median(old), np.median(new))]


def _verdict_changes(before: pd.DataFrame, after: pd.DataFrame) -> list[tuple[Any, ...]]:
    keys = ["source", "table", "row", "column"]
    old, new = (
        {tuple(row[:-1]): row[-1] for row in frame[[*keys, "verdict"]].fillna("").to_numpy()}
        for frame in (before, after)
    )
    return [
        (_effect(RANKS[verdict] < RANKS[old[key]]), "verdict", " ".join(key), old[key], verdict)
        for key, verdict in new.items()
        # A number that one side did not run is a difference of scope, which the counts of cells show.
        if old.get(key, verdict) != verdict and "not_run" not in (old[key], verdict)
    ]


def _flat(tree: Mapping[str, Any], prefix: str = "") -> dict[str, Any]:
    flat: dict[str, Any] = {}
    for name, value in tree.items():
        flat |= _flat(value, f"{prefix}{name}.") if isinstance(value, Mapping) else {f"{prefix}{name}": value}
    return flat
