import shutil
import sqlite3
from contextlib import closing

import pandas as pd
import pytest

import dcbench

GRID = "problem=printed", "start=given", "start.x=[0.9,0.1]", "jobs=1"


def effects(folder):
    changes = pd.read_csv(folder / "comparison.csv")
    return sorted(set(zip(changes.effect, changes.what.str.split().str[0], strict=True)))


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ("'$.verified', json('false')", [("regression", "verdict"), ("regression", "verification")]),
        ("'$.objective', 1.0", [("regression", "objective"), ("regression", "verdict")]),
        ("'$.iterations', 1", [("improvement", "iterations"), ("improvement", "verdict")]),
        ("'$.seconds', 99.0", []),
    ],
)
def test_changes_are_found_cell_by_cell(command, smoke, tmp_path, change, expected):
    shutil.copytree(smoke("dca_example"), tmp_path / "now")
    with closing(sqlite3.connect(tmp_path / "now/store.sqlite")) as store, store:
        store.execute(f"UPDATE runs SET figures = json_set(figures, {change})")
    status, _ = command("action=compare", f"baseline={smoke('dca_example')}", "out=now")
    assert effects(tmp_path / "now") == expected
    assert status == any(effect == "regression" for effect, _ in expected)


def test_a_slowed_solver_is_caught(command, tmp_path):
    for out, seconds in (("before", 0), ("after", 0.4)):
        solver = {
            "name": "mine",
            "_target_": "faulty.Faulty",
            "label": "mine",
            "fault": "none",
            "seconds": seconds,
        }
        dcbench.run_grid({"family": "lcp", "name": "LCP11"}, solver, repeats=3, out=out, jobs=1)
    status, printed = command("action=compare", "baseline=before", "out=after")
    assert (status, effects(tmp_path / "after")) == (1, [("regression", "time")])
    assert "config.grid.solver.seconds: 0 -> 0.4" in printed
    assert command("action=compare", "baseline=after", "out=before")[0] == 0


def test_a_rerun_computes_afresh_and_is_not_flagged(command, tmp_path):
    command(*GRID, "grid.solver=[dca,ipdca]", "repeats=3", "out=first")
    for _ in range(2):
        status, printed = command("action=rerun", "baseline=first/manifest.json", "out=second", "jobs=1")
        assert (status, "2 to run" in printed, "0 regressions" in printed) == (0, True, True)
    assert command("action=export", "out=first", "destination=kept")[0] == 0
    assert "2 cells in common" in command("action=compare", "baseline=kept", "out=second")[1]


def test_an_export_takes_the_further_files_that_it_is_told_to(command, tmp_path):
    command(*GRID, "solver=dca", "out=first")
    export = "action=export", "out=first", "destination=kept"
    status, printed = command(*export, "also=figures/none.png")
    assert (status, "no file within" in printed, (tmp_path / "kept").exists()) == (2, True, False)
    assert command(*export, "also=report.html")[0] == 0
    assert (tmp_path / "kept/report.html").read_bytes() == (tmp_path / "first/report.html").read_bytes()
