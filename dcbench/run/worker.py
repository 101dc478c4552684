"""The driver's handle on one worker process. It enforces the limits from outside."""

import contextlib
import os
import signal
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field, replace
from multiprocessing import Pipe
from pathlib import Path
from time import monotonic
from typing import Any

import cloudpickle
import psutil

from dcbench.model.result import Status
from dcbench.run.cell import Cell, Limits
from dcbench.run.machine import machine_name
from dcbench.run.record import Record

ONE_THREAD = dict.fromkeys(
    (f"{library}_NUM_THREADS" for library in ("OMP", "OPENBLAS", "MKL", "NUMBA", "RAYON")), "1"
) | {"VECLIB_MAXIMUM_THREADS": "1"}
POLL_SECONDS = 0.05
#: Building, setting up and verifying are not solving, so each may take this long under a shorter limit.
LEAST_PHASE_SECONDS = 120.0
#: A solver that is past a limit has this long to return its best point.
GRACE_SECONDS, GRACE_SHARE = 2.0, 0.1
MEMORY_OVERRUN = 1.25
LOG_TAIL_BYTES = 4000


@dataclass
class _Watch:
    """What the driver knows of the cell in progress."""

    limits: Limits
    phase: str = "build"
    since: float = field(default_factory=monotonic)
    asked_at: float | None = None
    figures: dict[str, Any] = field(default_factory=lambda: {"peak_mb": 0.0})

    def overrun(self, megabytes: float) -> tuple[Status, str] | None:
        now, seconds, most = monotonic(), self.limits.seconds, self.limits.megabytes
        if (
            most
            and self.asked_at
            and (megabytes > MEMORY_OVERRUN * most or now > self.asked_at + GRACE_SECONDS)
        ):
            return Status.MEMORY_LIMIT, f"ended at {megabytes:.0f} MB, past the limit of {most:g} MB"
        allowed = seconds if self.phase == "solve" else max(seconds, LEAST_PHASE_SECONDS)
        if now - self.since > allowed + max(GRACE_SECONDS, GRACE_SHARE * allowed):
            return Status.TIME_LIMIT, f"ended after {now - self.since:.1f} s, past the limit of {allowed:g} s"
        return None


def packed(cell: Cell) -> bytes:
    """cloudpickle also carries functions that cannot be imported, such as a notebook's."""
    return cloudpickle.dumps(cell)


class Worker:
    """A long-lived process with one BLAS thread. It is started on demand, and again after it dies.

    Call `run` from one thread that outlives the process: Linux ends a worker with the thread that began it.
    """

    def __init__(self, folder: Path | None = None) -> None:
        self._folder = folder
        self._process: subprocess.Popen[bytes] | None = None

    def run(self, cell: Cell) -> Record:
        """The cell's record, whatever the code in it does."""
        return self.run_packed(packed(cell), cell.limits)

    def run_packed(self, payload: bytes, limits: Limits) -> Record:
        if self._process is None or self._process.poll() is not None:
            self.close()
            self._start()
        watch = _Watch(limits)
        self._log.truncate(0)
        try:
            self._connection.send_bytes(payload)
            record = self._wait(watch)
        except (EOFError, ConnectionError):
            record = self._death(watch)
        most = limits.megabytes
        if most and watch.figures["peak_mb"] > most / 2 and self._megabytes() > most / 2:
            self.close()  # what this cell left behind must not count against the next
        conditions = {"time_limit": limits.seconds, "memory_limit": most, "machine": machine_name()}
        return replace(record, figures=record.figures | watch.figures | conditions)

    def kill(self) -> None:
        """End the process and its children. Any thread may call this."""
        if (process := self._process) and process.returncode is None:
            with contextlib.suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL)

    def close(self) -> None:
        if self._process:
            self.kill()
            self._process.communicate()
            self._connection.close()
            self._log.close()
            self._process = None

    def _start(self) -> None:
        self._connection, far_end = Pipe()
        self._log = tempfile.TemporaryFile("a+b")  # noqa: SIM115 - it lives as long as the process
        folders = [str(self._folder), *sys.path] if self._folder else sys.path
        search_path = os.pathsep.join(map(os.path.abspath, folders))
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "dcbench.run.serve", str(far_end.fileno())],
            cwd=self._folder,
            stdin=subprocess.PIPE,
            stdout=self._log,
            stderr=self._log,
            pass_fds=[far_end.fileno()],
            env=os.environ | ONE_THREAD | {"PYTHONPATH": search_path},
            start_new_session=True,  # Ctrl-C is the driver's to handle
        )
        far_end.close()
        self._usage = psutil.Process(self._process.pid)
        with contextlib.suppress(EOFError, ConnectionError):  # `run` reports the death
            self._connection.recv()

    def _wait(self, watch: _Watch) -> Record:
        while True:
            if self._connection.poll(POLL_SECONDS):
                phase, content = self._connection.recv()
                if phase == "done":
                    watch.figures["peak_mb"] = max(watch.figures["peak_mb"], self._megabytes())
                    return content
                watch.phase, watch.since = phase, monotonic()
                watch.figures |= content
                continue
            megabytes = self._megabytes()
            watch.figures["peak_mb"] = max(watch.figures["peak_mb"], megabytes)
            if watch.asked_at is None and megabytes > (watch.limits.megabytes or megabytes):
                watch.asked_at = monotonic()
                with contextlib.suppress(psutil.Error):
                    self._usage.send_signal(signal.SIGUSR1)
            if overrun := watch.overrun(megabytes):
                spent = {"seconds": monotonic() - watch.since} if watch.phase == "solve" else {}
                self.close()
                return Record.failure(overrun[0], f"{overrun[1]}, in the {watch.phase} phase", "", **spent)

    def _megabytes(self) -> float:
        try:
            return round(self._usage.memory_info().rss / 2**20, 1)
        except psutil.Error:
            return 0.0

    def _death(self, watch: _Watch) -> Record:
        assert self._process is not None
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(GRACE_SECONDS)
        code = self._process.returncode or 0
        self._log.seek(max(0, self._log.seek(0, os.SEEK_END) - LOG_TAIL_BYTES))
        output = self._log.read().decode(errors="replace")
        self.close()
        cause = (
            f"was ended by signal {-code} ({signal.strsignal(-code)})" if code < 0 else f"exited with {code}"
        )
        return Record.failure(Status.ERROR, f"the worker {cause} in the {watch.phase} phase", output)
