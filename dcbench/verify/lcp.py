"""An LCP is solved when max |min(x, Mx + q)| is small."""

import numpy as np

from dcbench.model.arrays import Vector, largest
from dcbench.model.lcp import LCP
from dcbench.model.result import Finding
from dcbench.verify.tolerances import finding


def check(problem: LCP, x: Vector, multipliers: Vector | None) -> Finding:
    slack = problem.slack(x) / problem.slack_scale
    # At a huge x the slack is lost in rounding, and proves nothing.
    doubt = np.finfo(float).eps * (abs(problem.M) @ np.abs(x)) / problem.slack_scale
    residual = max(largest(np.minimum(x, slack - doubt)), largest(np.minimum(x, slack + doubt)))
    infeasibility = largest(np.minimum(np.minimum(x, slack), 0.0))
    return finding(problem.objective(x), infeasibility, residual, "complementarity residual")
