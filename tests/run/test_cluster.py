import subprocess
import sys
import threading
import time

import faulty
import pandas as pd
import psutil
import pytest

import dcbench
from dcbench import InputError
from dcbench.run.cluster import DaskExecutor

distributed = pytest.importorskip("distributed")
NUMBERS = ["key", "status", "verified", "objective", "residual", "iterations", "message"]
QUIET = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}


def slow_grid(address, count):
    solver = "grid.solver={name:slow,_target_:faulty.Faulty,fault:none,seconds:0.1}"
    remote = "executor=dask", f"executor.address='{address}'", "executor.connect_seconds=5"
    return "problem=lcp", f"problem.n={{range:[2,{2 + count}]}}", solver, *remote, "out=out"


@pytest.fixture
def cluster(tmp_path_factory):
    """A scheduler and two workers, each a process of its own, in a folder without the user's files."""
    home, dask = tmp_path_factory.mktemp("cluster"), [sys.executable, "-m", "dask"]
    where = ["--host", "127.0.0.1", "--scheduler-file", "scheduler.json", "--no-dashboard"]
    where += ["--dashboard-address", "127.0.0.1:0"]
    processes = [subprocess.Popen([*dask, "scheduler", "--port", "0", *where], cwd=home, **QUIET)]
    worker = [*dask, "worker", "--nthreads", "1", "--no-nanny", *where]
    processes += [subprocess.Popen(worker, cwd=home, **QUIET) for _ in range(2)]
    try:
        with distributed.Client(scheduler_file=home / "scheduler.json", timeout=120) as client:
            client.wait_for_workers(2, timeout=120)
            address = client.scheduler.address
        yield address, processes
    finally:
        for process in processes:
            process.kill()
            process.wait()


def when_stored(count, folder, action):
    def wait():
        deadline = time.monotonic() + 120
        while faulty.stored_runs(folder) < count and time.monotonic() < deadline:
            time.sleep(0.02)
        action()

    (thread := threading.Thread(target=wait)).start()
    return thread


def test_a_real_cluster(cluster, command, tmp_path):
    address, (scheduler, worker, _) = cluster
    (tmp_path / "own_step.py").write_text("CORNER = 1\n")
    (tmp_path / "own.py").write_text("from own_step import CORNER\ndef solve(p, x): return x * 0 + CORNER\n")
    (tmp_path / "box.in").write_text("2\n1 1\n2 0\n0 2\n")
    grid = (
        "grid.problem=[{family:file,path:box.in},random_lcp]",
        "grid.solver=[dca,own.solve]",
        "grid.seed=[0,1]",
    )
    for out, executor in [
        ("here", ["jobs=1"]),
        ("there", ["executor=dask", f"executor.address='{address}'"]),
    ]:
        subprocess.run([sys.executable, "-m", "dcbench", *grid, f"out={out}", *executor], check=True)
    here, there = (dcbench.load(out).runs for out in ("here", "there"))
    assert here.verified[:2].all()
    pd.testing.assert_frame_equal(here[NUMBERS], there[NUMBERS])

    killing = when_stored(4, tmp_path / "out", worker.kill)
    assert command(*slow_grid(address, 24))[0] == 0
    killing.join()
    assert list(dcbench.load("out").history.status) == ["converged"] * 24

    killing = when_stored(26, tmp_path / "out", scheduler.kill)
    status, printed = command(*slow_grid(address, 50))
    killing.join()
    assert status == 2
    assert "lost the Dask scheduler" in printed
    stored = faulty.stored_runs(tmp_path / "out")
    resumed = [word for word in slow_grid(address, 50) if not word.startswith("executor")]
    assert f"{stored} stored, {50 - stored} to run" in command(*resumed)[1]


def test_the_local_cluster_keeps_the_limits_and_stays_on_loopback(command, tmp_path):
    listening = []

    def look():
        sockets = psutil.Process().net_connections("tcp")
        listening.extend(socket.laddr.ip for socket in sockets if socket.status == psutil.CONN_LISTEN)

    looking = when_stored(1, tmp_path / "out", look)
    solvers = f"grid.solver=[dca,{faulty.entry('dies', 'hangs')}]"
    command("problem=lcp", "problem.n=5", solvers, "time_limit=0.5", "executor=dask", "jobs=2", "out=out")
    looking.join()
    assert list(dcbench.load("out").runs.status) == ["converged", "error", "time_limit"]
    assert set(listening) == {"127.0.0.1"}


def test_the_slurm_job_script():
    from dask_jobqueue.slurm import SLURMJob

    executor = DaskExecutor(slurm={"queue": "short", "walltime": "00:10:00"}, host="head")
    script = SLURMJob("tcp://127.0.0.1:8786", **executor.slurm_options()).job_script()
    assert all(line in script for line in ("#SBATCH -p short", "#SBATCH -t 00:10:00", "--nthreads 1"))
    with pytest.raises(InputError, match="loopback"):
        DaskExecutor(slurm={"queue": "short"})
