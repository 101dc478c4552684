"""Profiles from any table of runs, whoever made it."""

from pathlib import Path

import matplotlib
import numpy as np
import pandas as pd

from dcbench.formats.csv_table import read_table
from dcbench.model.errors import InputError, require, unknown
from dcbench.report.drawing import STYLE, Drawing
from dcbench.report.figures.profile import profile
from dcbench.report.select import INSTANCE, METHOD

OTHER_NAMES = {
    "problem": ("instance", "name"),
    "solver": ("method", "algorithm"),
    "seconds": ("time", "runtime", "time_s"),
    "verified": ("solved", "success", "converged"),
}
YES = ("true", "yes", "y", "1", "1.0", "ok", "solved", "success", "converged", "optimal", "vrai", "wahr")
NO = ("false", "no", "n", "0", "0.0", "", "nan", "failed", "faux", "falsch")
NO_COST = ("", "-", "nan", "na", "n/a", "<na>", "none", "inf", "fail", "failed", "timeout")


def plain_profile(source: pd.DataFrame | Path, measure: str, by: list[str] | None = None) -> Drawing:
    """It needs the columns `problem`, `solver` and the measure. A run with no cost counts as failed."""
    where = "the runs" if isinstance(source, pd.DataFrame) else str(source)
    table = (
        source
        if isinstance(source, pd.DataFrame)
        else pd.DataFrame(read_table(source, ["problem", "solver", measure]))
    )
    require(len(table), f"{where} holds no runs")
    runs = table.rename(columns=lambda name: str(name).strip().lower()).reset_index(drop=True)
    measure, by = measure.lower(), by and [name.lower() for name in by]
    for name, others in OTHER_NAMES.items():
        if name not in runs and (found := next((other for other in others if other in runs), None)):
            runs[name] = runs[found]
    for name in ("problem", *(by or ["solver"]), measure):
        if name not in runs:
            raise unknown(f"column of {where}:", name, runs.columns)
    if by is None:  # a row of totals or of units names no solver
        runs = runs[runs.solver.map(_text) != ""].copy()
    require((runs.problem.map(_text) != "").all(), f"{where} has a run that names no problem")
    runs[measure] = _costs(runs[measure], where)
    runs["verified"] = _successes(runs, where) & runs[measure].notna()
    runs = runs.assign(
        **{name: runs[name].map(_text) if name in runs else "" for name in (*INSTANCE, *METHOD)}
    )
    if "status" in runs:
        runs = runs[runs.status != "skipped"]
    with matplotlib.rc_context(STYLE):
        drawing = profile(runs, {"measure": measure, "by": by})
    if drawing is None:
        raise InputError(f"a profile needs two solvers or more, and {where} has fewer")
    return drawing


def _text(value: object) -> str:
    return "" if pd.isna(value) else str(value).strip()


def _costs(column: pd.Series, where: str) -> pd.Series:
    texts = column.map(_text).str.lower()
    costs = pd.to_numeric(texts.where(~texts.isin(NO_COST)), errors="coerce").astype(float)
    wrong = texts[~texts.isin(NO_COST) & ~(np.isfinite(costs) & (costs >= 0))]
    require(wrong.empty, f"{where}: {column.name} holds {next(iter(wrong), '')!r}, which is no cost")
    return costs


def _successes(runs: pd.DataFrame, where: str) -> pd.Series:
    name = next((name for name in ("verified", "status") if name in runs), None)
    if name is None:
        return pd.Series(True, runs.index)
    words = runs[name].map(_text).str.lower()
    unclear = words[~words.isin(YES + NO)] if name == "verified" else words[words.str.fullmatch(r"-?[\d.]+")]
    advice = "give a column 'verified' with true or false"
    require(
        unclear.empty,
        f"{where}: cannot tell whether {next(iter(unclear), '')!r} in {name} is a success; {advice}",
    )
    return words.isin(YES)
