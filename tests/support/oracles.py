"""Truths found by enumeration, for small problems."""

from itertools import product

import numpy as np


def box_qp_stationary_values(Q, c):
    """The objective at every KKT point of x'Qx/2 + c'x on the unit box."""
    values = []
    for pattern in product((0.0, 1.0, None), repeat=len(c)):
        free = np.array([side is None for side in pattern])
        x = np.array([side or 0.0 for side in pattern])
        x[free] = np.linalg.solve(Q[np.ix_(free, free)], -(c + Q @ x)[free])
        inside = (x >= -1e-9).all() and (x <= 1 + 1e-9).all()
        if inside and np.abs(x - np.clip(x - (Q @ x + c), 0, 1)).max() < 1e-9:
            values.append(x @ Q @ x / 2 + c @ x)
    return np.array(values)
