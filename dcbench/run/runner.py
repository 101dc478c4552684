"""Runs the cells that the store lacks."""

from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass
from importlib.util import find_spec

from dcbench import catalog
from dcbench.model.errors import require
from dcbench.run.cell import Cell
from dcbench.run.grid import Plan
from dcbench.run.manifest import manifest
from dcbench.run.published import printed_tables
from dcbench.run.record import Record, serves
from dcbench.run.settings import Settings
from dcbench.run.store import Store


@dataclass(frozen=True)
class Progress:
    """Hears of the work: how many cells are missing, then each as it is stored."""

    begin: Callable[[int], None] = lambda missing: None
    advance: Callable[[Cell, Record], None] = lambda cell, record: None


def stored_run(store: Store, cell: Cell, retry: bool) -> int | None:
    """The newest run that answers the cell."""
    limits = cell.limits.seconds, cell.limits.megabytes
    return next((run for run, figures in store.runs_of(cell.key) if serves(figures, *limits, retry)), None)


def run_missing(settings: Settings, plan: Plan, store: Store, progress: Progress | None = None) -> int:
    """Compute and store what is missing, and say how many cells that was."""
    progress = progress or Progress()
    executor = catalog.choose("executor", settings.config["executor"]).component
    for module, extra in executor.requires.items():
        require(
            find_spec(module),
            f'this executor needs {module}: in a clone of dcbench, pip install ".[{extra}]"',
        )
    retry = settings.config["retry"]
    found = [(cell, None if settings.afresh else stored_run(store, cell, retry)) for cell in plan.cells]
    documents = {
        "manifest": manifest(settings),
        "experiment": settings.experiment,
        "printed": printed_tables(settings.experiment),
        "sweep": settings.sweep,
    }
    extend = bool(settings.sweep) and store.document("sweep") == settings.sweep
    store.set_plan(((cell.labels, run) for cell, run in found), documents, extend)
    missing = list({cell.key: cell for cell, run in found if run is None}.values())
    progress.begin(len(missing))
    if missing:
        with closing(executor.run(missing, settings.jobs)) as finished:
            for cell, record in finished:
                store.add(cell.labels, record)
                progress.advance(cell, record)
    return len(missing)
