"""How far a projective method moves from the centre of the simplex."""

import math
from collections.abc import Callable
from typing import Literal

import numpy as np
from scipy.optimize import minimize_scalar

from dcbench.model.arrays import Vector
from dcbench.solvers.central.base import LEAST_STEP, TO_BOUNDARY

StepRule = Literal["potential", "inscribed", "boundary"]


def simplex_step(rule: StepRule, fraction: float, fall: Vector, ratio: Callable[[float], float]) -> float:
    """A length t for the move from e to e - t fall, which multiplies the objective by `ratio(t)`; else 0.

    `potential` minimises Karmarkar's potential. The other rules take `fraction` of the inscribed radius,
    or of the way to the boundary, and halve it until the objective falls.
    """
    if not fall.max() > 0:
        return 0.0
    boundary, size = 1 / fall.max(), fall.size
    if rule == "potential":

        def potential(share: float) -> float:
            length = share * boundary
            return size * math.log(max(ratio(length), 1e-300)) - float(np.log1p(-length * fall).sum())

        least = minimize_scalar(potential, bounds=(0, TO_BOUNDARY), method="bounded", options={"xatol": 1e-4})
        return least.x * boundary if least.fun < 0 else 0.0
    length = fraction * (
        boundary if rule == "boundary" else math.sqrt(size / (size - 1)) / float(np.linalg.norm(fall))
    )
    while not ratio(length) < 1:
        length /= 2
        if length < LEAST_STEP * boundary:
            return 0.0
    return length
