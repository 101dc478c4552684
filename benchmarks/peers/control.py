"""How the time on OPTCNTRL grows with its number of steps p, for each weight: the best of three solves."""

from itertools import pairwise

import dcbench

STEPS = (100, 1000, 10000)


def main() -> None:
    for weight in (0, 1e3, 1e6):
        problems = [dcbench.problem("optcntrl", steps=steps, weight=weight) for steps in STEPS]
        for solver in ("nipa", "ipdca", "ipopt"):
            runs = [[dcbench.solve(problem, solver) for _ in range(3)] for problem in problems]
            best = [min(repeats, key=lambda run: run.cpu_seconds) for repeats in runs]
            times = ", ".join(f"{run.cpu_seconds:.3f} s ({run.iterations} it.)" for run in best)
            growth = ", ".join(
                f"{large.cpu_seconds / small.cpu_seconds:.1f}" for small, large in pairwise(best)
            )
            doubt = "" if all(run.verified for run in best) else "; NOT all verified"
            print(f"rho = {weight:<7g}{solver:6}{times}; growth {growth}{doubt}", flush=True)
