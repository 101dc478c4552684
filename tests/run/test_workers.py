import subprocess
import sys
import time
from pathlib import Path

import faulty
import numpy as np
import psutil

import dcbench

SMALL = "problem=lcp", "problem.n=5", "out=out"


def test_each_fault_costs_one_row_and_names_its_cause(command):
    solvers = f"grid.solver=[{faulty.entry('raises', 'dies', 'exits', 'hangs', 'dawdles')},dca]"
    status, _ = command(*SMALL, solvers, "time_limit=0.5")
    results = dcbench.load("out")
    runs = results.runs.set_index("solver")
    assert status == 1
    assert list(runs.status) == ["error", "error", "error", "time_limit", "time_limit", "converged"]
    assert list(runs.verified) == [False] * 5 + [True]
    assert runs.message["raises"] == "ZeroDivisionError: as asked"
    assert "faulty.py" in results.traceback(runs.key["raises"])
    assert "signal 9" in runs.message["dies"]
    assert "exited with 3" in runs.message["exits"]
    assert "past the limit of 0.5 s" in runs.message["hangs"]
    assert results.arrays(runs.key["dawdles"])["x"].size == 5


def test_a_solver_is_asked_to_stop_before_it_is_ended_for_memory(command):
    command(*SMALL, f"grid.solver=[{faulty.entry('hoards', 'gluts')},dca]", "memory_limit=400", "jobs=1")
    runs = dcbench.load("out").runs
    assert list(runs.status) == ["memory_limit", "memory_limit", "converged"]
    assert list(runs.objective.notna()) == [True, False, True]


def test_stored_cells_are_served_until_a_retry_or_a_limit_says_otherwise(command):
    arguments = *SMALL, f"grid.solver=[{faulty.entry('raises', 'dawdles')},dca]", "jobs=1"
    assert "3 to run" in command(*arguments, "time_limit=0.2")[1]
    assert "0 to run" in command(*arguments, "time_limit=0.2")[1]
    assert "1 to run" in command(*arguments, "time_limit=0.2", "retry=true")[1]
    assert "1 to run" in command(*arguments, "time_limit=0.3")[1]
    assert list(dcbench.load("out").history.stale) == [True, True, False, False, False]


def test_a_killed_driver_leaves_no_worker_and_resumes(command, tmp_path):
    solver = "grid.solver={name:slow,_target_:faulty.Faulty,fault:none,seconds:0.1}"
    arguments = "problem=lcp", "problem.n={range:[2,32]}", solver, "out=out", "jobs=2"
    script = (
        f"import sys; sys.path.append({str(Path(faulty.__file__).parent)!r}); import dcbench.cli.main as m"
    )
    driver = subprocess.Popen([sys.executable, "-c", f"{script}; m.main()", *arguments])
    while faulty.stored_runs(tmp_path / "out") < 3:
        assert driver.poll() is None
        time.sleep(0.02)
    workers = psutil.Process(driver.pid).children()
    driver.kill()
    driver.wait()
    assert len(workers) == 2
    assert not still_running(workers)
    finished = faulty.stored_runs(tmp_path / "out")
    assert 3 <= finished < 30
    assert f"{finished} stored, {30 - finished} to run" in command(*arguments)[1]
    assert len(dcbench.load("out").history) == 30


def test_kills_at_twenty_random_moments_lose_nothing(command, tmp_path):
    """Each kill comes a random while after the driver's first line, when it has just begun to write."""
    arguments = "problem=printed", "solver=dca", "start=random", "grid.seed={range:300}", "out=out", "jobs=1"
    before = 0
    for delay in np.random.default_rng(0).uniform(0, 1, 20) ** 2:
        driver = subprocess.Popen(
            [sys.executable, "-m", "dcbench", *arguments], stdout=subprocess.PIPE, text=True
        )
        assert f", {before} stored" in driver.stdout.readline()
        time.sleep(delay)
        workers = psutil.Process(driver.pid).children()
        driver.kill()
        driver.communicate()
        assert not still_running(workers)
        stored = len(dcbench.load("out").history)
        assert stored >= before
        before = stored
    assert command(*arguments)[0] == 0
    assert dcbench.load("out").history.key.value_counts().tolist() == [1] * 300


def still_running(processes):
    """Those that have not ended within a generous time. One that no parent has reaped has ended."""

    def runs(process):
        try:
            return process.status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    deadline = time.monotonic() + 30
    while (processes := list(filter(runs, processes))) and time.monotonic() < deadline:
        time.sleep(0.02)
    return processes
