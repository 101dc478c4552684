"""What is stored of one cell: plain figures, and arrays."""

import io
import json
import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from dcbench.model.arrays import Vector
from dcbench.model.result import Status

#: The columns that every row of `runs.csv` has, in order. Options and solvers' own figures follow.
COLUMNS = (
    *("key", "problem", "family", "n", "m", "formulation", "decomposition", "start", "solver", "seed"),
    *("status", "verified", "objective", "bound", "infeasibility", "residual", "iterations"),
    *("seconds", "setup_seconds", "cpu_seconds", "message"),
    *("build_seconds", "peak_mb", "time_limit", "memory_limit", "sense", "grid", "machine"),
)


@dataclass(frozen=True)
class Record:
    figures: dict[str, Any]
    #: `x`, `trace.<column>`, `timings` and the solver's own arrays, as `pack` writes them.
    arrays: bytes = b""
    traceback: str = ""

    @classmethod
    def failure(cls, status: Status, message: str, traceback: str = "", **figures: Any) -> "Record":
        return cls({**figures, "status": str(status), "verified": False, "message": message}, b"", traceback)


def serves(figures: Mapping[str, Any], seconds: float, megabytes: float | None, retry: bool) -> bool:
    """Whether a stored run is what these limits would give."""
    if retry and figures["status"] == Status.ERROR:
        return False
    in_time = figures["status"] != Status.TIME_LIMIT and (figures.get("seconds") or 0.0) < _safely(
        min(seconds, figures["time_limit"])
    )
    in_memory = figures["status"] != Status.MEMORY_LIMIT and figures["peak_mb"] <= (megabytes or np.inf)
    return (in_time or figures["time_limit"] == seconds) and (
        in_memory or figures["memory_limit"] == megabytes
    )


def _safely(seconds: float) -> float:
    """A solver that budgets its time may end just short of the limit, and would use a longer one."""
    return 0.8 * seconds


def pack(arrays: Mapping[str, Vector]) -> bytes:
    """A line of JSON with the names, then each array in NumPy's `.npy` format, all deflated."""
    buffer = io.BytesIO(json.dumps(list(arrays)).encode() + b"\n")
    buffer.seek(0, io.SEEK_END)
    for values in arrays.values():
        np.lib.format.write_array(buffer, np.asarray(values), allow_pickle=False)
    return zlib.compress(buffer.getvalue(), 1)


def unpack(packed: bytes) -> dict[str, Vector]:
    if not packed:
        return {}
    buffer = io.BytesIO(zlib.decompress(packed))
    names = json.loads(buffer.readline())
    return {name: np.lib.format.read_array(buffer, allow_pickle=False) for name in names}
