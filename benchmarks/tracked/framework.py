"""What the framework itself costs for each cell."""

import os
import tempfile

from dcbench.run.config import compose_config
from dcbench.run.folder import writing
from dcbench.run.grid import plan
from dcbench.run.runner import Progress, run_missing
from dcbench.run.settings import Settings

TRIVIAL = "problem=printed", "solver=dca", "solver.max_iterations=0", "start=random", "jobs=1"


class Cells:
    """Timed, not tracked, so that asv weighs a change against the noise of several samples."""

    number, rounds, repeat, warmup_time, timeout = 1, 4, 2, 0, 300

    def setup(self) -> None:
        if hasattr(os, "sched_setaffinity"):  # waking another core takes a time that varies twofold
            os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})

    def time_a_thousand(self) -> None:
        """Its seconds are milliseconds for each cell, with the plan and the start of one worker."""
        with tempfile.TemporaryDirectory() as out:
            settings = Settings.of(compose_config([*TRIVIAL, "grid.seed={range:1000}", f"out={out}"]))
            with writing(settings.out) as store:
                run_missing(settings, plan(settings), store, Progress())
