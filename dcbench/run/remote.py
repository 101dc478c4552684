"""What runs inside a Dask worker: it feeds cells to a worker process of ours, under the same limits."""

import tempfile
import threading
from pathlib import Path
from time import monotonic

from dcbench.model.errors import require
from dcbench.run.cell import Limits
from dcbench.run.parcel import Parcel, installation
from dcbench.run.record import Record
from dcbench.run.worker import Worker

#: A batch hands back its remaining cells after this long, so that results are stored as they come.
BATCH_SECONDS = 0.5

_sites: dict[tuple[str, int], tuple[Worker, tempfile.TemporaryDirectory[str]]] = {}


def run_batch(run: str, parcel: Parcel, batch: list[tuple[bytes, Limits]]) -> list[Record]:
    """The records of the first cells of the batch: at least one."""
    worker, began, records = _worker(run, parcel), monotonic(), []
    for payload, limits in batch:
        records.append(worker.run_packed(payload, limits))
        if monotonic() - began > BATCH_SECONDS:
            break
    return records


def _worker(run: str, parcel: Parcel) -> Worker:
    site = run, threading.get_ident()
    if site not in _sites:
        for name, version in parcel.installation.items():
            found = installation().get(name, "none")
            require(
                found == version,
                f"a cluster worker has another {name} ({found}) than this machine ({version})",
            )
        for earlier, thread in list(_sites):
            if thread == site[1]:  # left by a driver that was killed, or by another that shares the cluster
                _close((earlier, thread))
        folder = tempfile.TemporaryDirectory(prefix="dcbench-")
        parcel.unpack(Path(folder.name))
        _sites[site] = Worker(Path(folder.name)), folder
    return _sites[site][0]


def end_run(run: str) -> None:
    for site in list(_sites):
        if site[0] == run:
            _close(site)


def _close(site: tuple[str, int]) -> None:
    if found := _sites.pop(site, None):
        found[0].kill()
        found[1].cleanup()
