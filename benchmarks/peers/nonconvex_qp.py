"""IPDCA with `adaptive` against Ipopt on NCVXQP1-9 at n = 1000, and where its time goes at n = 10000.

Both start from CUTE's point. Ours includes its set-up; Ipopt is its solve alone, with the barrier strategy
that is the faster on each instance.
"""

import cProfile
import pstats
from statistics import geometric_mean
from time import process_time

import dcbench


def against_ipopt() -> None:
    ratios = []
    print(f"{'':9}{'ipdca':>8}{'ipopt':>8}   objective of ipdca over the better of Ipopt's")
    for number in range(1, 10):
        problem = dcbench.problem("cutest", name=f"NCVXQP{number}", n=1000)
        ours = dcbench.solve(problem, "ipdca", decomposition="adaptive")
        assert ours.verified, ours
        adaptive = dcbench.solve(problem, "ipopt", mu_strategy="adaptive")
        monotone = dcbench.solve(problem, "ipopt", mu_strategy="monotone", time_limit=adaptive.seconds)
        finished = [run for run in (adaptive, monotone) if run.status == "converged"]
        seconds, peer = ours.cpu_seconds + ours.setup_seconds, min(run.cpu_seconds for run in finished)
        ratios.append(peer / seconds)
        quality = ours.objective / min(run.objective for run in finished)
        print(f"{problem.name:9}{seconds:8.3f}{peer:8.3f}   {quality:.5f}", flush=True)
    print(f"Ipopt's time over IPDCA's, geometric mean: {geometric_mean(ratios):.1f}")


def share_of_linear_algebra() -> None:
    for number in (1, 4, 6, 7):
        problem = dcbench.problem("cutest", name=f"NCVXQP{number}", n=10000)
        profile = cProfile.Profile(process_time)
        result = profile.runcall(dcbench.solve, problem, "ipdca", decomposition="adaptive")
        timings = pstats.Stats(profile).stats  # type: ignore[attr-defined]
        within = sum(
            cumulative
            for (file, _, name), (*_, cumulative, _) in timings.items()
            if file.endswith("newton.py") and name in ("factorise", "solve")
        )
        share = within / result.cpu_seconds
        print(f"{problem.name}, n = 10000: {result.cpu_seconds:.2f} s, {share:.0%} factorising and solving")


def main() -> None:
    for solver in ("ipdca", "ipopt"):
        dcbench.solve(dcbench.problem("cutest", name="NCVXQP1", n=200), solver)
    against_ipopt()
    share_of_linear_algebra()
