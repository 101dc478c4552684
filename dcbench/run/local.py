"""Runs cells on worker processes of this machine."""

import threading
from collections import deque
from collections.abc import Generator, Sequence
from dataclasses import dataclass
from queue import SimpleQueue

from dcbench.run.cell import Cell
from dcbench.run.executor import Executor
from dcbench.run.record import Record
from dcbench.run.worker import Worker


@dataclass(frozen=True, kw_only=True)
class LocalExecutor(Executor):
    def run(self, cells: Sequence[Cell], jobs: int) -> Generator[tuple[Cell, Record], None, None]:
        waiting = deque(cells)
        finished: SimpleQueue[tuple[Cell, Record] | Exception] = SimpleQueue()

        def feed(worker: Worker) -> None:
            try:
                while cell := _next(waiting):
                    finished.put((cell, worker.run(cell)))
            except Exception as error:
                finished.put(error)
            finally:
                worker.close()

        workers = [Worker() for _ in range(min(jobs, len(cells)))]
        threads = [threading.Thread(target=feed, args=[worker], daemon=True) for worker in workers]
        for thread in threads:
            thread.start()
        try:
            for _ in cells:
                if isinstance(item := finished.get(), Exception):
                    raise item
                yield item
        finally:
            waiting.clear()
            for worker, thread in zip(workers, threads, strict=True):
                while thread.is_alive():
                    worker.kill()
                    thread.join(0.05)


def _next(waiting: deque[Cell]) -> Cell | None:
    try:
        return waiting.popleft()
    except IndexError:
        return None
