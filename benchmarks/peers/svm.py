"""The SVM at n = 4500, in units of one dense Cholesky factorisation of that order.

A time is processor time for building the kernel, decomposing, solving and verifying. The kernel of
width 0.3 is stored sparse and that of width 1 dense. Memory is the peak of the process so far.
"""

import resource
import sys
from time import process_time

import numpy as np
import scipy.linalg

import dcbench

N = 4500
CASES = ((0.3, "svm_two_phase"), (0.3, "dca"), (0.3, "adca"), (1.0, "svm_two_phase"), (1.0, "adca"))


def cholesky_seconds() -> float:
    """The least of three, in place."""
    times = []
    for _ in range(3):
        matrix = np.ones((N, N), order="F")
        matrix[np.diag_indices(N)] += N
        began = process_time()
        scipy.linalg.cholesky(matrix, lower=True, overwrite_a=True, check_finite=False)
        times.append(process_time() - began)
    return min(times)


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def main() -> None:
    unit = cholesky_seconds()
    print(f"one Cholesky factorisation: {unit:.2f} s")
    for width, solver in CASES:
        began = process_time()
        result = dcbench.solve(dcbench.problem("checkerboard", n=N, width=width), solver)
        cost = (process_time() - began) / unit
        assert result.verified, result
        figures = f"{cost:5.1f} factorisations, {result.iterations} iterations, {peak_megabytes():.0f} MB"
        print(f"width {width:g}, {solver:13}: {figures}", flush=True)
