"""The plate's limit load at 38,401 variables: IPDCA against Ipopt and Clarabel.

Times are processor seconds of the solve alone. All three get the reduced form (PM) and the tolerance 1e-8.
"""

import dcbench
from dcbench.model.result import Result


def limit_load(elements: int, solver: str) -> Result:
    problem = dcbench.problem("shakedown", elements=elements)
    result = dcbench.solve(problem, solver)
    print(
        f"{solver:9}n={problem.n:<7} {result.iterations:3} iterations {result.cpu_seconds:7.2f} s  "
        f"load factor {result.objective:.8f}  gap {result.residual:.0e}  {result.status}, "
        f"{'verified' if result.verified else 'not verified'}",
        flush=True,
    )
    return result


def main() -> None:
    ours = limit_load(800, "ipdca")
    assert ours.verified, ours
    for name in ("clarabel", "ipopt"):
        peer = limit_load(800, name)
        ratio, difference = peer.cpu_seconds / ours.cpu_seconds, abs(peer.objective - ours.objective)
        print(f"{name}'s time over IPDCA's: {ratio:.2f}; their load factors differ by {difference:.0e}")
