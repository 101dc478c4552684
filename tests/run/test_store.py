import os
import resource
import shutil
import signal
import sqlite3
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

import faulty
import pandas as pd
import pytest

import dcbench
from dcbench.run import schema
from dcbench.run.folder import writing

STORES = Path(__file__).parent / "stores"
SMALL = "problem=lcp", "problem.n=5", "jobs=1"


@pytest.fixture
def old(tmp_path):
    return Path(shutil.copytree(STORES / "format-1", tmp_path / "old"))


def sql(folder, statement):
    with closing(sqlite3.connect(folder / "store.sqlite")) as connection, connection:
        return connection.execute(statement).fetchall()


@pytest.mark.parametrize("version", range(1, schema.FORMAT + 1))
def test_a_store_of_each_format_opens_whole(command, tmp_path, version):
    folder = Path(shutil.copytree(STORES / f"format-{version}", tmp_path / "old"))
    then = {name: pd.read_csv(folder / name) for name in ("runs.csv", "verdicts.csv", "claims.csv")}
    assert command("action=report", "out=old")[0] == 0
    for name, frame in then.items():
        pd.testing.assert_frame_equal(pd.read_csv(folder / name)[frame.columns], frame)
    results = dcbench.load(folder)
    assert results.arrays(results.runs.key[0])["x"] == pytest.approx([1, 0])
    assert results.trace(results.runs.key[0]).objective.iloc[-1] == pytest.approx(-24.155)


def test_a_newer_format_is_refused(command, old):
    sql(old, f"PRAGMA user_version = {schema.FORMAT + 1}")
    for arguments in (["action=report"], SMALL):
        assert "upgrade dcbench" in command(*arguments, "out=old")[1]


def test_migration_is_all_or_nothing_and_reading_changes_nothing(old, monkeypatch):
    def rename(connection):
        connection.execute("UPDATE plan SET labels = json_set(labels, '$.solver', 'migrated')")

    def fail(connection):
        connection.execute("DROP TABLE runs")
        raise RuntimeError

    before = (old / "store.sqlite").read_bytes()
    monkeypatch.setattr(
        schema, "MIGRATIONS", {**schema.MIGRATIONS, schema.FORMAT: rename, schema.FORMAT + 1: fail}
    )
    monkeypatch.setattr(schema, "FORMAT", schema.FORMAT + 2)
    with pytest.raises(RuntimeError), writing(old):
        pass
    monkeypatch.setattr(schema, "FORMAT", schema.FORMAT - 1)
    assert set(dcbench.load(old).runs.solver) == {"migrated"}
    assert (old / "store.sqlite").read_bytes() == before
    with writing(old):
        pass
    assert sql(old, "PRAGMA user_version") == [(schema.FORMAT,)]


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: data[:9000],
        lambda data: b"x" * 100 + data[100:],
        lambda data: data[:8192] + b"\xff" * 8192 + data[16384:],
    ],
)
def test_a_damaged_store_is_never_overwritten(command, old, damage):
    (old / "store.sqlite").write_bytes(damaged := damage((old / "store.sqlite").read_bytes()))
    status, printed = command(*SMALL, "out=old")
    assert (status, "is damaged" in printed) == (2, True)
    assert (old / "store.sqlite").read_bytes() == damaged


def test_a_second_run_on_one_folder_is_refused(old):
    with writing(old):
        second = subprocess.run(
            [sys.executable, "-m", "dcbench", *SMALL, f"out={old}"], capture_output=True, text=True
        )
    assert (second.returncode, "another run is writing" in second.stderr) == (2, True)


def test_a_full_disk_loses_no_stored_cell(command, tmp_path):
    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, 200_000))

    grid = "problem=lcp", "problem.n={range:[2,42]}", "jobs=1", "out=out"
    full = subprocess.run(
        [sys.executable, "-B", "-m", "dcbench", *grid], capture_output=True, text=True, preexec_fn=little_room
    )
    stored = faulty.stored_runs(tmp_path / "out")
    assert (full.returncode, full.stderr.count("\n"), "disk full" in full.stderr) == (2, 1, True)
    assert 0 < stored < 40
    assert f"{stored} stored" in command(*grid)[1]


def test_ctrl_c_keeps_what_is_finished(tmp_path):
    solvers = f"grid.solver=[dca,{faulty.entry('hangs')}]"
    env = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    script = (
        "import signal as s, dcbench.cli.main as m; s.signal(s.SIGINT, s.default_int_handler); exit(m.main())"
    )
    driver = subprocess.Popen(
        [sys.executable, "-c", script, *SMALL, solvers, "out=out"],
        cwd=tmp_path,
        env=env,
        stderr=subprocess.PIPE,
        text=True,
    )
    while faulty.stored_runs(tmp_path / "out") < 1:
        assert driver.poll() is None
        time.sleep(0.02)
    driver.send_signal(signal.SIGINT)
    assert "the same command resumes" in driver.communicate(timeout=60)[1]
    results = dcbench.load(tmp_path / "out")
    assert (driver.returncode, len(results.runs), results.pending) == (130, 1, 1)


def test_merged_stores_never_rank_two_machines_unnoticed(command, tmp_path):
    command(*SMALL, "solver=dca", "out=a")
    command(*SMALL, "solver=nipa", "out=b")
    sql(tmp_path / "b", "UPDATE runs SET figures = json_set(figures, '$.machine', 'Another')")
    assert "do not compare their times" in command("action=merge", "sources=[a,b]", "out=both")[1]
    assert "a: 0 new runs" in command("action=merge", "sources=[a,b]", "out=both")[1]
    assert list(dcbench.load("both").runs.solver) == ["dca", "nipa"]
    for name in ("report.html", "tables/summary.tex"):
        assert "different machines" in (tmp_path / "both" / name).read_text()
    assert "2 stored, 0 to run" in command(*SMALL, "grid.solver=[dca,nipa]", "out=both")[1]
