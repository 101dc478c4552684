"""Runs cells on dask.distributed: a local cluster, an existing scheduler, or SLURM."""

import logging
import uuid
from collections import deque
from collections.abc import Generator, Iterator, Mapping, Sequence
from concurrent.futures import CancelledError
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from queue import Empty, SimpleQueue
from typing import Any, ClassVar

from dcbench.model.errors import InputError, require
from dcbench.run.cell import Cell
from dcbench.run.executor import Executor
from dcbench.run.parcel import Parcel, pack_for_travel
from dcbench.run.record import Record
from dcbench.run.remote import end_run, run_batch
from dcbench.run.worker import packed

LOOPBACK = "127.0.0.1"
LARGEST_BATCH = 256
POLL_SECONDS = 1.0
#: How often a batch may go down with its Dask worker before we give up on the cluster.
MOST_LOSSES = 5


@dataclass(frozen=True, kw_only=True)
class DaskExecutor(Executor):
    """`address` names a running scheduler. `slurm` holds options of dask-jobqueue's `SLURMCluster`.

    A scheduler that we start listens on `host`. Whoever can reach it can run code as you.
    """

    requires: ClassVar[dict[str, str]] = {"distributed": "cluster"}
    address: str | None = None
    slurm: Mapping[str, Any] | None = None
    host: str = LOOPBACK
    connect_seconds: float = 15.0

    def __post_init__(self) -> None:
        require(not (self.address and self.slurm), "give address or slurm, not both")
        unreachable = (
            "SLURM jobs cannot reach a scheduler on loopback: set executor.host to this node's address"
        )
        require(not self.slurm or self.host != LOOPBACK, unreachable)

    def slurm_options(self) -> dict[str, Any]:
        """One core for each job unless told otherwise. Our own workers enforce the limits."""
        defaults = {"cores": 1, "processes": 1, "memory": "4GB", "job_name": "dcbench"}
        return defaults | dict(self.slurm or {})

    def run(self, cells: Sequence[Cell], jobs: int) -> Generator[tuple[Cell, Record], None, None]:
        parcel, travelling = pack_for_travel(cells)
        with self._client(jobs) as client:
            session = _Session(client, parcel, deque(zip(cells, travelling, strict=True)))
            try:
                yield from session.results()
            finally:
                session.close()

    @contextmanager
    def _client(self, jobs: int) -> Iterator[Any]:
        import distributed

        logging.getLogger("distributed").setLevel(logging.CRITICAL)  # we say what went wrong, in one line
        with ExitStack() as stack:
            target = self.address or stack.enter_context(self._cluster(jobs))
            try:
                client = distributed.Client(target, timeout=self.connect_seconds, set_as_default=False)
            except (OSError, ValueError) as error:
                raise InputError(f"cannot reach a Dask scheduler at {self.address}: {error}") from None
            try:
                yield client
            finally:
                with suppress(Exception):
                    client.close(timeout=2)

    def _cluster(self, jobs: int) -> Any:
        import distributed

        # Dask serves HTTP on every interface unless it is given an address for that too.
        listening = {"host": self.host, "dashboard_address": f"{LOOPBACK}:0"}
        if not self.slurm:
            # Threads are enough: each only waits for a worker process of ours.
            shape = {"n_workers": jobs, "threads_per_worker": 1, "processes": False, "memory_limit": 0}
            quiet = {"worker_dashboard_address": f"{LOOPBACK}:0", "silence_logs": logging.CRITICAL}
            scheduler = {"dashboard": False}
            return distributed.LocalCluster(
                protocol="tcp", scheduler_kwargs=scheduler, **shape, **quiet, **listening
            )
        import shutil

        from dask_jobqueue import SLURMCluster

        require(shutil.which("sbatch"), "executor.slurm needs SLURM's sbatch on the PATH")
        try:
            cluster = SLURMCluster(scheduler_options=listening, **self.slurm_options())
        except (TypeError, ValueError) as error:
            raise InputError(f"executor.slurm: {error}") from None
        cluster.scale(jobs=jobs)
        return cluster


class _Session:
    """Keeps every thread of the cluster fed. Batches grow while they finish in time, and shrink when not."""

    def __init__(self, client: Any, parcel: Parcel, waiting: deque[tuple[Cell, Cell]]) -> None:
        self._client, self._waiting, self._run = client, waiting, uuid.uuid4().hex
        self._running: dict[Any, list[tuple[Cell, Cell]]] = {}
        self._finished: SimpleQueue[Any] = SimpleQueue()
        self._size, self._threads, self._losses = 1, 1, 0
        # As a task's result the parcel reaches workers that join late, and survives those that die.
        self._parcel = client.submit(_itself, parcel, key=f"parcel-{self._run}")

    def results(self) -> Iterator[tuple[Cell, Record]]:
        from distributed import KilledWorker

        self._look()
        while self._waiting or self._running:
            try:
                self._submit()
                future = self._finished.get(timeout=POLL_SECONDS)
                batch = self._running.pop(future)
                records = future.result(timeout=30)
            except Empty:
                self._look()
                continue
            except KilledWorker:
                self._losses, records = self._losses + 1, []
                require(self._losses < MOST_LOSSES, f"the cluster's workers keep dying. {_RESUME}")
            except (CancelledError, OSError, RuntimeError) as error:
                raise _lost(error) from None
            self._waiting.extendleft(reversed(batch[len(records) :]))
            self._size = (
                min(LARGEST_BATCH, 2 * len(batch)) if len(records) == len(batch) else len(records) or 1
            )
            yield from ((cell, record) for (cell, _), record in zip(batch, records, strict=False))

    def _submit(self) -> None:
        while self._waiting and len(self._running) <= self._threads:
            share = -(-len(self._waiting) // self._threads)
            batch = [self._waiting.popleft() for _ in range(min(self._size, share))]
            work = _Opaque([(packed(cell), cell.limits) for _, cell in batch])
            future = self._client.submit(_run, self._run, self._parcel, work, pure=False)
            self._running[future] = batch
            future.add_done_callback(self._finished.put)

    def _look(self) -> None:
        try:
            if self._client.status != "running":
                raise OSError("the connection is closed")
            self._threads = max(1, sum(self._client.nthreads().values()))
        except (OSError, RuntimeError) as error:
            raise _lost(error) from None

    def close(self) -> None:
        if self._client.status == "running":
            with suppress(Exception):
                self._client.cancel(list(self._running))
                self._client.run(end_run, self._run, on_error="ignore")


_RESUME = "Finished cells are stored, and the same command resumes"


def _lost(error: BaseException) -> InputError:
    return InputError(f"lost the Dask scheduler ({type(error).__name__}). {_RESUME}")


class _Opaque:
    """Keeps Dask from searching a batch for futures."""

    def __init__(self, content: Any) -> None:
        self.content = content


def _itself(parcel: Parcel) -> Parcel:
    return parcel


def _run(run: str, parcel: Parcel, work: _Opaque) -> list[Record]:
    return run_batch(run, parcel, work.content)
