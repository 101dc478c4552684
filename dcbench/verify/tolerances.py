"""The tolerances, the same for every solver and every problem."""

import math
from collections.abc import Mapping

from dcbench.model.result import Finding

FEASIBILITY = 1e-6
RESIDUAL = 1e-6


def finding(
    objective: float,
    infeasibility: float,
    residual: float,
    residual_name: str,
    extras: Mapping[str, float | str] = {},
) -> Finding:
    """Hold scaled measures against the tolerances. NaN fails."""
    message = ""
    if not infeasibility <= FEASIBILITY:
        message = f"infeasibility {infeasibility:.1e} exceeds {FEASIBILITY:g}"
    elif not residual <= RESIDUAL:
        message = f"{residual_name} {residual:.1e} exceeds {RESIDUAL:g}"
    elif not math.isfinite(objective):
        message = "the objective is not finite"
    return Finding(not message, float(objective), float(infeasibility), float(residual), message, extras)
