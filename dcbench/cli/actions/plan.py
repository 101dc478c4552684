"""Says what would run, and what is left out and why. It writes nothing."""

from collections import Counter

from dcbench.cli.console import print_columns
from dcbench.report.description import check_description
from dcbench.run.config import included
from dcbench.run.folder import STORE_NAME, reading
from dcbench.run.grid import plan
from dcbench.run.published import printed_tables
from dcbench.run.runner import stored_run
from dcbench.run.settings import Settings

MOST_METHODS_LISTED = 60


def act(settings: Settings) -> int:
    for part in included(settings):
        _print_plan(part)
    return 0


def _print_plan(settings: Settings) -> None:
    check_description(settings.experiment)
    printed_tables(settings.experiment)
    planned, stored = plan(settings), 0
    if (settings.out / STORE_NAME).is_file():
        with reading(settings.out) as store:
            stored = sum(
                stored_run(store, cell, settings.config["retry"]) is not None for cell in planned.cells
            )
    cells, instances = len(planned.cells), len({cell.instance.digest for cell in planned.cells})
    print(f"{settings.experiment['name']}: {cells} cells on {instances} instances, {stored} stored")
    methods = Counter(tuple(label or "-" for label in cell.method.labels.values()) for cell in planned.cells)
    rows = [("cells", *planned.cells[0].method.labels)]
    rows += [(str(count), *labels) for labels, count in list(methods.items())[:MOST_METHODS_LISTED]]
    print_columns(rows)
    if len(methods) > MOST_METHODS_LISTED:
        print(f"  and {len(methods) - MOST_METHODS_LISTED} more methods")
    for reason, count in planned.pruned.items():
        print(f"Left out, {count} combinations: {reason}")
