"""LCP6 to LCP13 at n = 200, 600 and 1000: `solve` with its defaults, and DCA on (QP3), against Ipopt.

Ours is the whole call, with set-up and verification. Ipopt is its solve alone, and on each instance it
gets the fastest of its two formulations and two barrier strategies, verified or not.
"""

from itertools import product
from statistics import geometric_mean
from time import perf_counter
from typing import Any

import dcbench

IPOPT_LIMIT = 20.0


def whole_call(problem: Any, *arguments: Any, **options: Any) -> float:
    began = perf_counter()
    result = dcbench.solve(problem, *arguments, **options)
    assert result.verified, result
    return perf_counter() - began


def fastest_ipopt(problem: Any) -> float:
    best = IPOPT_LIMIT
    for formulation, strategy in product(("qp1", "qp2"), ("adaptive", "monotone")):
        result = dcbench.solve(
            problem, "ipopt", formulation=formulation, mu_strategy=strategy, time_limit=best
        )
        best = min(best, result.seconds)
    return best


def main() -> None:
    ratios = []
    warm_up = dcbench.problem("lcp", name="LCP6", n=50)
    whole_call(warm_up), fastest_ipopt(warm_up)
    print(f"{'':12}{'default':>10}{'dca':>10}{'ipopt':>10}")
    for number, n in product(range(6, 14), (200, 600, 1000)):
        problem = dcbench.problem("lcp", name=f"LCP{number}", n=n)
        default, dca = whole_call(problem), whole_call(problem, "dca", formulation="qp3")
        peer = fastest_ipopt(problem)
        ratios.append((peer / default, peer / dca))
        print(f"{problem.name:6}{n:6}{default:10.4f}{dca:10.4f}{peer:10.4f}", flush=True)
    for name, column in zip(("the default", "DCA on (QP3)"), zip(*ratios, strict=True), strict=True):
        print(f"Ipopt's time over that of {name}, geometric mean: {geometric_mean(column):.1f}")
