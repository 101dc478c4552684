"""Says what would run, and what is left out and why. It writes nothing."""

from collections import Counter

from dcbench.run.grid import plan
from dcbench.run.runner import stored_run
from dcbench.run.settings import Settings
from dcbench.run.store import STORE_NAME, reading

MOST_METHODS_LISTED = 60


def act(settings: Settings) -> int:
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
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  " + "  ".join(text.ljust(width) for text, width in zip(row, widths, strict=True)).rstrip())
    if len(methods) > MOST_METHODS_LISTED:
        print(f"  and {len(methods) - MOST_METHODS_LISTED} more methods")
    for reason, count in planned.pruned.items():
        print(f"Left out, {count} combinations: {reason}")
    return 0
