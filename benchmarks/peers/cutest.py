"""IPDCA against Ipopt on the small constrained CUTEst problems that Akoa 2005 does not use.

These have an objective, and at most 100 variables and 100 rows. Both solvers get 1000 iterations, and Ipopt
counts as verified if either of its barrier strategies is.
"""

from collections.abc import Iterator

import dcbench
from dcbench.families.cutest import CUTEst
from dcbench.model.errors import InputError
from dcbench.model.problem import Problem
from dcbench.run.entries import expand

LARGEST = 100
ITERATIONS = 1000


def problems() -> Iterator[Problem]:
    printed = [{"set": "akoa2005/hock_schittkowski"}, {"set": "akoa2005/cute_nonlinear"}]
    used = {entry.get("name") for entry in expand("problem", printed)}
    # The index counts a range as two rows.
    for member in CUTEst(
        constraints="general", has_objective=True, max_n=LARGEST, max_m=2 * LARGEST
    ).members():
        if member.name in used:
            continue
        try:
            problem = member.build()
        except InputError as error:
            print(error)
            continue
        if problem.m <= LARGEST:
            yield problem


def main() -> None:
    ours, peer = {}, {}
    for problem in problems():
        ours[problem.name] = dcbench.solve(problem, "ipdca", max_iterations=ITERATIONS)
        peer[problem.name] = any(
            dcbench.solve(problem, "ipopt", mu_strategy=strategy, max_iterations=ITERATIONS).verified
            for strategy in ("adaptive", "monotone")
        )
    failures = {name: result.status for name, result in ours.items() if not result.verified}
    for title, by_peer in (("Only Ipopt", True), ("Neither", False)):
        print(
            f"{title}:",
            ", ".join(f"{name} ({why})" for name, why in failures.items() if peer[name] == by_peer),
        )
    print("Only IPDCA:", ", ".join(name for name in ours if name not in failures and not peer[name]))
    count, rival = len(ours) - len(failures), sum(peer.values())
    print(f"Verified of {len(ours)}: IPDCA {count}, Ipopt {rival}; ratio {count / rival:.3f}")
