"""Tells when IPDCA's steps have stopped getting anywhere."""

from collections import deque
from collections.abc import Iterator

import numpy as np

from dcbench.solvers.interior.descent import Descent
from dcbench.solvers.interior.evaluation import Evaluation

RETRIES = 3
#: So many steps must together remove this share of the violation.
WINDOW, LEAST_PROGRESS = 5, 1e-2
MOST_IDLE_STEPS = 15


def until_stalled(descent: Descent, now: Evaluation, feasibility: float) -> Iterator[Evaluation]:
    """The iterates after `now`, until steps fail, leave a violation as it is, or change nothing."""
    progress: deque[float] = deque(maxlen=WINDOW)
    failures, idle, least_error, objective = 0, 0, np.inf, now.objective
    while failures < RETRIES and idle < MOST_IDLE_STEPS:
        if (after := descent.step(now)) is None:
            failures += 1
            descent.system.damp(0.0)
            continue
        is_violated = min(now.infeasibility, after.infeasibility) > feasibility
        progress.append(max(0.0, descent.progress) if is_violated else 1.0)
        now, failures = after, 0
        yield now
        if len(progress) == WINDOW and sum(progress) < LEAST_PROGRESS:
            return
        idle += 1
        moved = abs(now.objective - objective) > 1e-9 * max(abs(objective), descent.form.scale)
        if moved or now.error < 0.999 * least_error:
            idle, least_error, objective = 0, min(least_error, now.error), now.objective
