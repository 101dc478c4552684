"""A solver, for you to replace with your own."""

import numpy as np


def projected_gradient(problem, start, tolerance=1e-9):
    """Yielding each iterate gives the run a trace, and keeps its last point if a limit ends it."""
    x, step = start, 1 / abs(problem.Q).sum(axis=1).max()
    while True:
        x, last = np.clip(x - step * problem.gradient(x), problem.lower, problem.upper), x
        yield x
        if np.abs(x - last).max() < tolerance:
            return
