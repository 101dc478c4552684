"""BDCA, ADCA and inertial DCA against plain DCA on NCVXQP1 to NCVXQP9 at n = 1000, with `shift` from zero.

A time is processor time for the whole call, with the decomposition and the verification.
"""

from statistics import fmean, geometric_mean
from time import process_time

import dcbench

RULES = ("bdca", "adca", "indca")


def measure(name: str, solver: str, n: int = 1000) -> tuple[float, int, float]:
    problem = dcbench.problem("cutest", name=name, n=n)
    began = process_time()
    result = dcbench.solve(problem, solver)
    assert result.verified, result
    return process_time() - began, result.iterations, result.objective


def main() -> None:
    measure("NCVXQP1", "dca", 200)
    ratios: dict[str, list[tuple[float, float, float]]] = {rule: [] for rule in RULES}
    print(f"{'':8}" + "".join(f"{solver + ': s, iter.':>18}" for solver in ("dca", *RULES)))
    for name in (f"NCVXQP{number}" for number in range(1, 10)):
        plain, *others = runs = [measure(name, solver) for solver in ("dca", *RULES)]
        print(f"{name:8}" + "".join(f"{run[0]:12.2f}{run[1]:6}" for run in runs), flush=True)
        for rule, run in zip(RULES, others, strict=True):
            ratios[rule].append((run[0] / plain[0], run[1] / plain[1], (plain[2] - run[2]) / abs(plain[2])))
    for rule, rows in ratios.items():
        times, iterations, gains = zip(*rows, strict=True)
        print(
            f"{rule} over dca, geometric means: time {geometric_mean(times):.2f}, "
            f"iterations {geometric_mean(iterations):.2f}; the objective gains {fmean(gains):+.3%} on average"
        )
