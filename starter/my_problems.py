"""A family of problems, for you to replace with your own."""

import numpy as np

import dcbench


def box_qp(n, seed) -> dcbench.QuadraticProgram:
    """An indefinite quadratic on the unit box."""
    rng = np.random.default_rng(seed)
    return dcbench.QuadraticProgram(rng.normal(size=(n, n)), rng.normal(size=n), lower=0, upper=1)
