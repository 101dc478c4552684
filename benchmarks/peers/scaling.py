"""Time and memory of a whole command, from 10,000 to 100,000 trivial cells."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.peers.framework import our_command


def measure(cells: int) -> tuple[float, float]:
    """CPU seconds of the driver and its worker, and the larger one's peak memory."""
    with tempfile.TemporaryDirectory() as name:
        driver = subprocess.Popen(our_command(cells, Path(name)), cwd=name, stdout=subprocess.DEVNULL)
        _, driver.returncode, usage = os.wait4(driver.pid, 0)
        assert driver.returncode == 0
        page = Path(name, "results/runs/custom/report.html").stat().st_size / 2**20
    seconds = usage.ru_utime + usage.ru_stime
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(f"{cells} cells: {seconds:.1f} s, {megabytes:.0f} MB, a page of {page:.2f} MB", flush=True)
    return seconds, megabytes


def main() -> None:
    time, memory = (large / small for small, large in zip(measure(10_000), measure(100_000), strict=True))
    print(f"Ten times the cells: {time:.1f} times the time, {memory:.1f} times the memory")
