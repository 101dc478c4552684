"""Two workers against one, on cells of a second: whole commands, on an idle machine."""

import sys
import tempfile
from pathlib import Path

from benchmarks.peers.framework import seconds

BUSY = """
import time
def solve(problem, start, seed):
    began = time.process_time()
    while time.process_time() - began < 1:
        pass
    return [0, 0]
"""
CELLS = 30


def main() -> None:
    grid = "problem=printed", "solver=busy.solve", f"grid.seed={{range:{CELLS}}}"
    with tempfile.TemporaryDirectory() as name:
        Path(name, "busy.py").write_text(BUSY)
        commands = ([sys.executable, "-m", "dcbench", *grid, f"jobs={n}", f"out=jobs{n}"] for n in (1, 2))
        one, two = (seconds(command, Path(name)) for command in commands)
    print(
        f"{CELLS} cells: {one:.1f} s on one worker, {two:.1f} s on two: {one / two:.2f} times the throughput"
    )
