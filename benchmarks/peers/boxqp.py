"""The BoxQP instances: whether `multistart` reaches each optimum, and how much sooner than SCIP from n = 50.

Ours is the set-up and the solve up to the optimum. SCIP's is its solve alone; it is stopped once it has the
optimum, and a run that reaches the cap counts as the cap, which can only understate the ratio.
"""

import csv
import os
from pathlib import Path
from statistics import geometric_mean
from typing import Any

import dcbench

SEEDS = 3
TOLERANCE = 1e-6
SMALLEST_TIMED = 50


def seconds_to(result: Any, level: float) -> float | None:
    reached = result.trace["seconds"][result.trace["objective"] >= level]
    return float(reached[0]) if reached.size else None


def main(cap: float = 60.0) -> None:
    folder = Path(os.environ.get("DCBENCH_TEST_DATA", ""), "boxqp")
    if not (folder / "optima.csv").is_file():
        print("skipped: DCBENCH_TEST_DATA does not name a folder with boxqp/optima.csv")
        return
    with (folder / "optima.csv").open() as file:
        rows = list(csv.DictReader(file))
    ratios, hits = [], 0
    print(f"{'':16}{'reached':>8}{'slowest':>10}{'scip':>10}")
    for row in rows:
        problem, level = dcbench.read(folder / row["file"]), float(row["value"]) * (1 - TOLERANCE)
        runs = [dcbench.solve(problem, "multistart", seed=seed) for seed in range(SEEDS)]
        times = [run.setup_seconds + found for run in runs if (found := seconds_to(run, level)) is not None]
        hits, ours, shown = hits + len(times), max(times) if len(times) == SEEDS else cap, ""
        if problem.n >= SMALLEST_TIMED:
            peer = dcbench.solve(problem, "scip", target=-level, time_limit=cap)
            if peer.status == "skipped":
                print(f"skipped: {peer.message}")
                return
            found = seconds_to(peer, level)
            ratios.append((found or cap) / ours)
            shown = f"{found:.2f}" if found else f"> {cap:g}"
        print(f"{row['name']:16}{len(times):6}/{SEEDS}{ours:10.3f}{shown:>10}", flush=True)
    print(f"multistart reached the optimum in {hits} of {SEEDS * len(rows)} runs")
    print(f"SCIP's time over that of multistart's slowest seed, geometric mean: {geometric_mean(ratios):.0f}")
