"""Where a run came from: configuration, code and machine."""

import platform
import subprocess
from datetime import UTC, datetime
from typing import Any

import psutil
from threadpoolctl import threadpool_info

import dcbench
from dcbench.resources import PACKAGE
from dcbench.run.fingerprint import library_versions
from dcbench.run.machine import cpu_name
from dcbench.run.schema import FORMAT
from dcbench.run.settings import Settings

NUMERICAL_LIBRARIES = (
    "numpy",
    "scipy",
    "highspy",
    "piqp",
    "casadi",
    "rslab",
    "numba",
    "skfem",
    "optiprofiler",
)
OTHER_LIBRARIES = ("clarabel", "pyscipopt", "sklearn", "pandas", "matplotlib", "hydra-core", "distributed")


def manifest(settings: Settings) -> dict[str, Any]:
    return {
        "created": datetime.now(UTC).isoformat(timespec="seconds"),
        "store_format": FORMAT,
        "commit": _commit(),
        "versions": {"dcbench": dcbench.__version__, "python": platform.python_version()}
        | library_versions(NUMERICAL_LIBRARIES + OTHER_LIBRARIES),
        "system": f"{platform.system()} {platform.machine()}",
        "cpu": cpu_name(),
        "cores": psutil.cpu_count(),
        "memory_gb": round(psutil.virtual_memory().total / 2**30),
        "blas": _blas(),
        "threads": 1,
        "jobs": settings.jobs,
        "config": settings.config,
    }


def _blas() -> list[str]:
    """Each library with the kernels that it chose for this processor, which decide the rounding."""
    libraries = (library for library in threadpool_info() if library["user_api"] == "blas")
    keys = "internal_api", "version", "architecture"
    return sorted({" ".join(library[key] for key in keys if library.get(key)) for library in libraries})


def _commit() -> str | None:
    """The commit of a checkout, with `-dirty` if tracked files differ. An installation has none."""
    if not (PACKAGE.parent / ".git").exists():
        return None
    command = ["git", "--no-optional-locks", "describe", "--always", "--dirty", "--abbrev=40", "--exclude=*"]
    try:
        return subprocess.run(command, cwd=PACKAGE, capture_output=True, text=True).stdout.strip() or None
    except OSError:
        return None
