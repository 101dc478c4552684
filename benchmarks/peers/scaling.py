"""How the framework grows with the number of cells, and with the number of workers."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from time import perf_counter

from benchmarks.peers.framework import our_command, seconds

BUSY = """
import time
def solve(problem, start, seed):
    began = time.process_time()
    while time.process_time() - began < 1:
        pass
    return [0, 0]
"""
BUSY_CELLS = 30


def main() -> None:
    measured = []
    for cells in (10_000, 100_000):
        with tempfile.TemporaryDirectory() as name:
            began = perf_counter()
            driver = subprocess.Popen(
                our_command(cells, Path(name)), cwd=name, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
            )
            _, driver.returncode, usage = os.wait4(driver.pid, 0)
            assert driver.returncode == 0
            megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
            measured.append((perf_counter() - began, megabytes))
            page = Path(name, "results/runs/custom/report.html").stat().st_size / 2**20
            print(
                f"{cells} cells: {measured[-1][0]:.1f} s, {megabytes:.0f} MB, a page of {page:.2f} MB",
                flush=True,
            )
    time, memory = (large / small for small, large in zip(*measured, strict=True))
    print(f"Ten times the cells: {time:.1f} times the time, {memory:.1f} times the memory")
    with tempfile.TemporaryDirectory() as name:
        Path(name, "busy.py").write_text(BUSY)
        command = [
            sys.executable,
            "-m",
            "dcbench",
            "problem=printed",
            "solver=busy.solve",
            f"grid.seed={{range:{BUSY_CELLS}}}",
        ]
        one, two = (seconds([*command, f"jobs={jobs}", f"out={jobs}"], Path(name)) for jobs in (1, 2))
    print(f"Two workers give {one / two:.2f} times the throughput of one, on {BUSY_CELLS} cells of a second")
