"""The verifier's entrance: screens the point, then hands it to the module for its kind of problem."""

import math
from importlib import import_module
from typing import Any

import numpy as np

from dcbench.model.arrays import Vector
from dcbench.model.problem import Problem
from dcbench.model.result import Finding


def verifier_module(kind: type[Problem]) -> str:
    return f"dcbench.verify.{kind.kind}"


def verify(problem: Problem, x: Any, multipliers: Vector | None = None) -> Finding:
    """Judge `x` from the original data alone. `multipliers` may offer a certificate, which is checked."""
    if flaw := flaw_in(x, problem.n):
        return Finding(False, math.nan, math.nan, math.nan, flaw)
    with np.errstate(all="ignore"):  # an overflow gives a residual that fails the test
        return import_module(verifier_module(type(problem))).check(problem, np.asarray(x, float), multipliers)


def flaw_in(x: Any, size: int) -> str:
    """Why `x` is no point of this size; empty if it is one."""
    if x is None:
        return "no point was returned"
    try:
        point = np.asarray(x)
    except ValueError:
        return f"the {type(x).__name__} that was returned is not a point"
    if point.dtype.kind not in "fiub":
        return "the point is not an array of real numbers"
    if point.shape != (size,):
        return f"the point has shape {point.shape} where ({size},) is needed"
    return "" if np.isfinite(point).all() else "the point has NaN or infinite entries"
