"""Random bilevel programs with 50 + 50 variables: `bilevel_bb` and the local methods against SCIP.

Both exact methods get the same KKT form and prove optimality; SCIP has one SOS1 constraint for each pair.
Times are CPU seconds of the solve alone.
"""

from statistics import geometric_mean, mean

import dcbench

SEEDS = range(10)
LIMIT = 20.0
LOCAL = ("penalty_sweep", "pblp")


def main() -> None:
    ratios = []
    shortfalls: dict[str, list[float]] = {name: [] for name in LOCAL}
    print(f"{'':18}{'optimum':>10}{'nodes':>8}{'ours':>8}{'scip':>8}", *(f"{name:>14}" for name in LOCAL))
    for seed in SEEDS:
        problem = dcbench.problem("random_bilevel", seed=seed)
        ours, peer = (dcbench.solve(problem, name, time_limit=LIMIT) for name in ("bilevel_bb", "scip"))
        assert ours.status == "converged" and ours.verified, ours
        assert peer.status != "converged" or abs(peer.objective - ours.objective) <= 1e-4, peer
        ratios.append(peer.cpu_seconds / ours.cpu_seconds)
        line = f"{problem.name:18}{ours.objective:10.4f}{ours.extras['nodes']:8}"
        line += f"{ours.cpu_seconds:8.3f}{peer.cpu_seconds:8.3f}"
        for name in LOCAL:
            local = dcbench.solve(problem, name, time_limit=LIMIT)
            line += f"{local.objective:15.4f}" if local.verified else f"{'failed':>15}"
            shortfalls[name] += [1 - local.objective / ours.objective] if local.verified else []
        print(line, "" if peer.status == "converged" else f"SCIP: {peer.status}", flush=True)
    print(f"SCIP's time over ours, geometric mean: {geometric_mean(ratios):.1f} (least {min(ratios):.1f})")
    for name, found in shortfalls.items():
        print(f"{name}: {len(found)} of {len(SEEDS)} verified, mean shortfall {mean(found or [0]):.0%}")
