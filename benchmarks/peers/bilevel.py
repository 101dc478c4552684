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
    ratios, shortfalls = [], []
    print(
        f"{'':18}{'optimum':>10}{'nodes':>8}{'ours':>8}{'scip':>8}" + "".join(f"{name:>15}" for name in LOCAL)
    )
    for seed in SEEDS:
        problem = dcbench.problem("random_bilevel", seed=seed)
        ours, peer, *local = (
            dcbench.solve(problem, name, time_limit=LIMIT) for name in ("bilevel_bb", "scip", *LOCAL)
        )
        assert ours.status == "converged" and ours.verified, ours
        assert peer.status != "converged" or abs(peer.objective - ours.objective) <= 1e-4, peer
        ratios.append(peer.cpu_seconds / ours.cpu_seconds)
        shortfalls.append([1 - run.objective / ours.objective if run.verified else 1.0 for run in local])
        figures = (
            f"{ours.objective:10.4f}{ours.extras['nodes']:8}{ours.cpu_seconds:8.3f}{peer.cpu_seconds:8.3f}"
        )
        note = "" if peer.status == "converged" else f"  SCIP: {peer.status}"
        print(
            f"{problem.name:18}{figures}" + "".join(f"{run.objective:15.4f}" for run in local) + note,
            flush=True,
        )
    print(f"SCIP's time over ours, geometric mean: {geometric_mean(ratios):.1f} (least {min(ratios):.1f})")
    for name, column in zip(LOCAL, zip(*shortfalls, strict=True), strict=True):
        print(f"{name} falls short of the optimum by {mean(column):.0%} on average")
