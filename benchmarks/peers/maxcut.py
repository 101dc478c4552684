"""lowrank_dca on the G-set, with 10 s a graph and one set of options, and its peak memory on G81.

The peer is the best known cut. The same options, left to end by themselves, are shown beside it.
"""

import csv
import resource
import sys

import dcbench
from dcbench.resources import PUBLISHED

SECONDS = 10.0
#: The percentage of the best known cut by which each may fall short.
TARGETS = {"G1": 0.3, "G14": 0.3, "G22": 0.3, "G43": 0.3, "G6": 1, "G18": 1, "G11": 2.5, "G32": 2.5}


def main() -> None:
    rows = csv.DictReader((PUBLISHED / "gset" / "best_known.csv").read_text().splitlines())
    known = {row["graph"]: int(row["cut"]) for row in rows}
    print(f"{'':5}{'known':>7}{'bound':>7}{'target %':>9}" + f"{'cut':>8}{'short %':>9}{'CPU s':>7}" * 2)
    for name in (*TARGETS, "G81"):
        problem = dcbench.problem("gset", name=name)
        results = dcbench.solve(problem, restarts=None, time_limit=SECONDS), dcbench.solve(problem)
        line = f"{name:5}{known[name]:7}{results[0].bound:7.0f}{TARGETS.get(name, ''):>9}"
        for result in results:
            assert result.verified and result.bound >= known[name], result
            shortfall = 100 * (1 - result.objective / known[name])
            line += f"{result.objective:8.0f}{shortfall:9.3f}{result.cpu_seconds:7.1f}"
        print(line, flush=True)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(f"Peak memory of this process: {peak:.0f} MB")
