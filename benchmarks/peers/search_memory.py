"""A search that cannot finish, under `memory_limit`: its resident memory against what it was allowed."""

import threading

import numpy as np
import psutil
import scipy.sparse as sp

import dcbench

SPARE = 100.0
N = 2000


def megabytes() -> float:
    return psutil.Process().memory_info().rss / 2**20


def main() -> None:
    # Its nodes are closed forms and a uniform shift suits it badly, so the tree grows fast.
    curvatures = -np.random.default_rng(0).uniform(0.1, 1, N)
    problem = dcbench.QuadraticProgram(sp.diags_array(curvatures), np.zeros(N), lower=-1, upper=1)
    dcbench.solve(problem, "bbalg3", max_iterations=5)
    samples, ended = [megabytes()], threading.Event()

    def watch() -> None:
        while not ended.wait(0.01):
            samples.append(megabytes())

    threading.Thread(target=watch, daemon=True).start()
    result = dcbench.solve(problem, "bbalg3", memory_limit=samples[0] + SPARE)
    ended.set()
    print(
        f"{result.message}\nthe search took {max(samples) - samples[0]:.0f} MB of the {SPARE:g} MB left to it"
    )
