"""Small max-cut and 0-1 problems, with their optima by enumeration of the raw data."""

from itertools import product

import numpy as np
import scipy.sparse as sp

from dcbench import BinaryQuadraticProgram, MaxCut


def cut_of(W, x):
    return float(np.triu(W * np.not_equal.outer(x, x)).sum())


def small_cut(seed, n):
    """By turns unit, signed, whole and real weights, sparse or dense."""
    rng = np.random.default_rng(seed)
    weights = [1.0, rng.choice([-1, 1], (n, n)), rng.integers(-9, 10, (n, n)), rng.normal(size=(n, n))]
    W = np.triu(weights[seed % 4] * (rng.random((n, n)) < rng.uniform(0.2, 0.9)), 1)
    sides = np.array(list(product((0, 1), repeat=n)))
    optimum = ((sides @ (W + W.T)) * (1 - sides)).sum(axis=1).max()
    return MaxCut(sp.csr_array(W + W.T) if seed % 3 else W + W.T), optimum


def small_program(seed, n, m=0):
    """The optimum is None where no point meets the rows."""
    rng, sense = np.random.default_rng(seed), ("min", "max")[seed // 2 % 2]
    Q, c = rng.normal(0, 5, (n, n)), rng.normal(0, 5, n)
    Q, c = (Q.round(), c.round()) if seed % 2 else (Q, c)
    A, lower = rng.integers(-3, 4, (m, n)), rng.integers(-3, 4, m)
    upper = lower + rng.choice([0, 2, np.inf], m)
    points = np.array(list(product((0, 1), repeat=n)))
    points = points[((points @ A.T >= lower) & (points @ A.T <= upper)).all(axis=1)]
    values = ((points @ Q) * points).sum(axis=1) / 2 + points @ c + 1.25
    problem = BinaryQuadraticProgram(Q, c, *((A, lower, upper) if m else ()), sense=sense, constant=1.25)
    return problem, getattr(values, sense)() if values.size else None


def assert_encloses(problem, result, optimum):
    sign = 1 if problem.sense == "min" else -1
    assert result.verified
    assert sign * result.bound - 1e-9 <= sign * optimum <= sign * result.objective + 1e-9
