"""The line search of the method of centres."""

import math
from collections.abc import Callable

GOLDEN = (3 - math.sqrt(5)) / 2
SHORTEST = 1e-15
REFINEMENTS = 24


def highest(distance: Callable[[float], float], at_zero: float) -> tuple[float, float]:
    """A local maximiser of `distance` on [0, 1], and its value; 0 if nothing beats `at_zero`.

    The function has kinks, and its maximiser may be as near to 0 as a band is thin. So the step is halved
    until the value has improved and falls again, and golden sections refine that bracket.
    """
    step, best, value = 1.0, 0.0, at_zero
    while step >= SHORTEST:
        if (here := distance(step)) > value:
            best, value = step, here
        elif best:
            break
        step /= 2
    low, high = best / 2, min(1.0, 2 * best)
    for _ in range(REFINEMENTS if best else 0):
        trial = best + GOLDEN * (high - best if high - best > best - low else low - best)
        if (here := distance(trial)) > value:
            low, high = (best, high) if trial > best else (low, best)
            best, value = trial, here
        else:
            low, high = (low, trial) if trial > best else (trial, high)
    return best, value
