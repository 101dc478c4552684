"""Names the machine, so that times from different ones are never mixed unnoticed."""

import platform
import re
from functools import cache
from pathlib import Path

import psutil


@cache
def cpu_name() -> str:
    listing = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*:\s*(.+)", listing.read_text()) if listing.is_file() else None
    return named[1] if named else platform.processor() or platform.machine()


@cache
def machine_name() -> str:
    """The hardware and not the host: the like nodes of a cluster count as one machine."""
    return f"{cpu_name()}, {psutil.cpu_count()} cores, {platform.system()}"
