"""The central-path, projective and kernel-function methods beside HiGHS and Clarabel.

Times are CPU seconds of the solve, the least of three where a solve is short. A run that is not verified is
starred, and left out of the ratios. Netlib, Maros-Meszaros and SDPLIB are read from the folder that
DCBENCH_TEST_DATA names, if it is set.
"""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from statistics import geometric_mean
from typing import Any

import scipy.sparse as sp

import dcbench

LIMIT, SHORT = 15.0, 0.1


def timed(problem: Any, solver: Any) -> Any:
    if isinstance(problem, dcbench.LCP) and solver == "clarabel":  # as the least x'(Mx + q), a convex QP
        M = sp.csr_array(problem.M)
        program = dcbench.QuadraticProgram(M + M.T, problem.q, M, -problem.q, None, 0)
        return timed(program, solver)
    results = [dcbench.solve(problem, solver, time_limit=LIMIT)]
    while len(results) < 3 and results[0].cpu_seconds < SHORT:
        results.append(dcbench.solve(problem, solver))
    return min(results, key=lambda result: result.cpu_seconds)


def compare(title: str, problems: Iterable[Any], ours: Mapping[str, Any], peers: list[str]) -> None:
    solvers, table = {**ours, **{peer: peer for peer in peers}}, []
    print(f"\n{title:22}" + "".join(f"{name:>21}" for name in solvers))
    for problem in problems:
        table.append({name: timed(problem, solver) for name, solver in solvers.items()})
        cells = (f"{run.cpu_seconds:20.4f}{' ' if run.verified else '*'}" for run in table[-1].values())
        print(f"{problem.name:15}{problem.n:7}" + "".join(cells), flush=True)
    for name in ours:
        solved = [row for row in table if row[name].verified]
        line = f"{name}: {len(solved)} of {len(table)} verified"
        for peer in peers:
            if ratios := [
                row[name].cpu_seconds / row[peer].cpu_seconds for row in solved if row[peer].verified
            ]:
                line += f"; {geometric_mean(ratios):.3g} times the time of {peer} on {len(ratios)}"
        print(line)


def files(collection: str) -> list[Any]:
    folder = Path(os.environ["DCBENCH_TEST_DATA"]) / collection
    return [dcbench.read(path) for path in sorted(folder.iterdir()) if path.suffix != ".csv"]


def main() -> None:
    paths = {name: name for name in ("infeasible_path", "predictor_corrector")}
    if os.environ.get("DCBENCH_TEST_DATA"):
        compare("Netlib", files("netlib"), paths | {"karmarkar": "karmarkar"}, ["highs", "clarabel"])
        compare("Maros-Meszaros", files("maros_meszaros"), paths, ["highs", "clarabel"])
        compare("SDPLIB", files("sdplib"), {"kernel_path": "kernel_path"}, ["clarabel"])
    drawn = [dcbench.problem("random_convex", objective=kind, n=10_000) for kind in ("linear", "quadratic")]
    compare("Random", drawn, paths, ["highs", "clarabel"])
    monotone = (dcbench.problem("lcp", name=f"LCP{number}", n=1000) for number in range(6, 11))
    methods = {"short_step (0.9)": {"name": "short_step", "reduction": 0.9}, "projective": "projective"}
    compare("Monotone LCPs", monotone, methods, ["clarabel"])
