"""The cost of one more trivial cell, against benchopt's: whole commands of two sizes, report included.

benchopt is not a dependency. Install it beside dcbench to run this.
"""

import subprocess
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path
from time import perf_counter

FEW, MANY = 100, 700
OBJECTIVE = """
from benchopt import BaseObjective
class Objective(BaseObjective):
    name = "trivial"
    def set_data(self, c): self.c = c
    def get_objective(self): return {"c": self.c}
    def evaluate_result(self, x): return {"value": self.c * x}
    def get_one_result(self): return {"x": 0.0}
"""
DATASET = """
from benchopt import BaseDataset
class Dataset(BaseDataset):
    name = "one"
    def get_data(self): return {"c": 1.0}
"""
SOLVER = """
from benchopt import BaseSolver
class Solver(BaseSolver):
    name = "idle"
    sampling_strategy = "run_once"
    parameters = {"k": list(range(%d))}
    def set_objective(self, c): pass
    def run(self, _): pass
    def get_result(self): return {"x": 0.0}
"""


def seconds(command: list[str], folder: Path) -> float:
    began = perf_counter()
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return perf_counter() - began


def our_command(cells: int, folder: Path) -> list[str]:
    (folder / "idle.py").write_text("def solve(problem, start, seed):\n    return [0, 0]\n")
    grid = "problem=printed", "solver=idle.solve", f"grid.seed={{range:{cells}}}", "jobs=1"
    return [sys.executable, "-m", "dcbench", *grid]


def their_command(cells: int, folder: Path) -> list[str]:
    for name, text in {
        "objective": OBJECTIVE,
        "datasets/one": DATASET,
        "solvers/idle": SOLVER % cells,
    }.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / f"{name}.py").write_text(text)
    return [str(Path(sys.executable).with_name("benchopt")), "run", ".", "--no-plot"]


def main() -> None:
    if find_spec("benchopt") is None:
        print("skipped: benchopt is not installed")
        return
    costs = []
    for name, command in (("dcbench", our_command), ("benchopt", their_command)):
        times = []
        for cells in (FEW, MANY):
            with tempfile.TemporaryDirectory() as folder:
                words = command(cells, Path(folder))
                times.append([seconds(words, Path(folder)) for _ in ("fresh", "stored")])
        fresh, stored = (1000 * (many - few) / (MANY - FEW) for few, many in zip(*times, strict=True))
        print(f"{name:9} {fresh:.2f} ms a cell, {stored:.2f} ms when stored", flush=True)
        costs.append(fresh)
    print(f"Our cost over benchopt's: {costs[0] / costs[1]:.2f}")
