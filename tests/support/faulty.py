"""A solver that misbehaves as asked, for the tests of workers and limits."""

import ctypes
import os
import signal
import sqlite3
import time
from contextlib import closing
from dataclasses import dataclass

import numpy as np

from dcbench.model.result import Outcome, Status
from dcbench.solvers.base import Solver


def entry(*faults):
    return ",".join(
        f"{{name:{fault},_target_:faulty.Faulty,fault:{fault},label:{fault}}}" for fault in faults
    )


@dataclass(frozen=True, kw_only=True)
class Faulty(Solver):
    fault: str
    seconds: float = 0.0

    def applies_to(self, kind):
        return True

    def run(self, task):
        zero, hoard = np.zeros(task.program.n), []
        print("solvers may print")
        if self.fault == "raises":
            raise ZeroDivisionError("as asked")
        if self.fault == "dies":
            os.kill(os.getpid(), signal.SIGKILL)
        if self.fault == "exits":
            raise SystemExit(3)
        if self.fault == "hangs":
            ctypes.PyDLL(None).sleep(600)  # in native code, holding the interpreter's lock
        while self.fault in ("dawdles", "hoards", "gluts"):
            if self.fault != "gluts" and (status := task.monitor.interruption()):
                return Outcome(zero, status)
            if self.fault != "dawdles" and len(hoard) < 400:
                hoard.append(np.ones(500_000))
            time.sleep(0.02)
        time.sleep(self.seconds)
        return Outcome(zero, Status.CONVERGED)


def stored_runs(out):
    """How many runs a store holds, even while it is written."""
    try:
        with closing(sqlite3.connect(f"file:{out}/store.sqlite?mode=ro", uri=True)) as store:
            return store.execute("SELECT count(*) FROM runs").fetchone()[0]
    except sqlite3.OperationalError:
        return 0
