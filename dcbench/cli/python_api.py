"""`dcbench.run_grid` and `dcbench.profile`: what the command line does, from Python."""

import os
import tempfile
from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from copy import copy
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from dcbench.families.given import GivenProblem
from dcbench.model.errors import unknown
from dcbench.model.problem import Problem
from dcbench.presets import TARGET
from dcbench.report.build import write_report
from dcbench.report.description import check_description
from dcbench.report.plain_runs import plain_profile
from dcbench.run.config import compose_config, included
from dcbench.run.folder import writing
from dcbench.run.grid import plan
from dcbench.run.results import Results
from dcbench.run.runner import run_missing
from dcbench.run.settings import Settings

SETTINGS = ("scale", "jobs", "repeats", "time_limit", "memory_limit", "retry", "executor")


def run_grid(
    problem: Any = None,
    solver: Any = None,
    *,
    formulation: Any = None,
    decomposition: Any = None,
    start: Any = None,
    seed: int | Iterable[int] = 0,
    experiment: str | None = None,
    out: str | os.PathLike[str] | None = None,
    **settings: Any,
) -> pd.DataFrame:
    """Run every combination on workers, under limits, and return the runs.

    Each axis takes an entry or a list of them: a name, a mapping with options, or a function of your own;
    `problem` also takes built problems. With `out`, stored cells are served and the report is written there.
    The other keywords are the command line's: `jobs`, `time_limit`, `memory_limit`, `repeats` and so on.
    """
    for name in settings.keys() - SETTINGS:
        raise unknown("option", name, SETTINGS)
    config = compose_config([f"+experiment={experiment}"] if experiment else []) | _as_lists(settings)
    axes = {
        "solver": solver,
        "formulation": formulation,
        "decomposition": decomposition,
        "start": _starts(start),
    }
    config["grid"] |= _as_lists(axes | {"problem": _problems(problem)})
    (config["grid"] if isinstance(seed, Iterable) else config)["seed"] = _as_lists(seed)
    with ExitStack() as stack:
        config["out"] = str(out or stack.enter_context(tempfile.TemporaryDirectory()))
        frames = [_run(part, report=bool(out)) for part in included(Settings.of(config))]
    return frames[0] if len(frames) == 1 else pd.concat(frames, ignore_index=True)


def _run(settings: Settings, report: bool) -> pd.DataFrame:
    check_description(settings.experiment)
    planned = plan(settings)
    with writing(settings.out) as store:
        run_missing(settings, planned, store)
        results = Results(settings.out)
        if report:
            write_report(results)
    return results.runs


def _starts(given: Any) -> Any:
    """A point, or a list with points in it, as entries."""
    listed = _as_lists(given)
    if not isinstance(listed, list):
        return listed
    entries = [listed] if all(isinstance(item, int | float) for item in listed) else listed
    return [{"name": "given", "x": entry} if isinstance(entry, list) else entry for entry in entries]


def _as_lists(value: Any) -> Any:
    """Tuples, ranges and NumPy's values as YAML would give them."""
    if isinstance(value, Mapping):
        return {key: _as_lists(item) for key, item in value.items()}
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    is_list = isinstance(value, Iterable) and not isinstance(value, str) and not hasattr(value, "shape")
    return [_as_lists(item) for item in value] if is_list else value


def _problems(given: Any) -> Any:
    entries, seen = [], set()
    for index, entry in enumerate(listed if isinstance(listed := _as_lists(given), list) else [listed], 1):
        if isinstance(entry, Problem):
            named = copy(entry)
            if not named.name or (named.name, named.n) in seen:
                named.name = f"{named.name or 'problem'} {index}"
            seen.add((named.name, named.n))
            entry = {"family": "given", TARGET: GivenProblem, "problem": named}
        entries.append(entry)
    return None if given is None else entries


def profile(
    runs: pd.DataFrame | str | os.PathLike[str], measure: str = "seconds", by: list[str] | None = None
) -> Figure:
    """The performance profile of a DataFrame or a CSV file with a row for each solver on each problem."""
    return plain_profile(runs if isinstance(runs, pd.DataFrame) else Path(runs), measure, by).figure
