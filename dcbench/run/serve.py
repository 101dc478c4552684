"""The program that a worker process runs: compute each cell that arrives, until the driver is gone."""

import ctypes
import faulthandler
import os
import signal
import sys
import threading
from multiprocessing.connection import Connection

from dcbench.model.result import Status
from dcbench.run.compute import Computer

PR_SET_PDEATHSIG = 1


def _end_with_driver() -> None:
    """The driver holds our standard input open. On Linux the kernel also ends us inside native code."""
    lifeline = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)

    def watch() -> None:
        os.read(lifeline, 1)
        os.killpg(0, signal.SIGKILL)

    threading.Thread(target=watch, daemon=True).start()
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(PR_SET_PDEATHSIG, signal.SIGKILL)


def serve(connection: Connection) -> None:
    _end_with_driver()
    faulthandler.enable()
    requests: list[Status] = []
    signal.signal(signal.SIGUSR1, lambda *_: requests.append(Status.MEMORY_LIMIT))
    computer = Computer(lambda *phase: connection.send(phase), lambda: requests[0] if requests else None)
    connection.send(("ready", {}))
    while True:
        payload = connection.recv_bytes()
        requests.clear()
        connection.send(("done", computer.compute(payload)))


if __name__ == "__main__":
    serve(Connection(int(sys.argv[1])))
