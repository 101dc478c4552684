"""What the framework itself costs for each cell."""

import tempfile
from time import perf_counter

from dcbench.run.config import compose_config
from dcbench.run.folder import writing
from dcbench.run.grid import plan
from dcbench.run.runner import Progress, run_missing
from dcbench.run.settings import Settings

CELLS = 300
TRIVIAL = "problem=printed", "solver=dca", "solver.max_iterations=0", "start=random", "jobs=1"


def track_milliseconds_per_cell() -> float:
    """From the first stored cell to the last, so that starting the worker does not count."""
    stored: list[float] = []
    with tempfile.TemporaryDirectory() as out:
        settings = Settings.of(compose_config([*TRIVIAL, f"grid.seed={{range:{CELLS}}}", f"out={out}"]))
        with writing(settings.out) as store:
            run_missing(
                settings, plan(settings), store, Progress(advance=lambda *_: stored.append(perf_counter()))
            )
    return 1000 * (stored[-1] - stored[0]) / (CELLS - 1)
