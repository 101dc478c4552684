"""Names the machine, so that times from different ones are never mixed unnoticed."""

import platform
from functools import cache
from pathlib import Path

import psutil

#: What tells generations apart in /proc/cpuinfo: on x86, then on ARM.
GENERATION = ("cpu family", "model", "CPU implementer", "CPU part")


def describe_cpu(listing: str) -> str:
    """The first processor of a /proc/cpuinfo. Virtual machines give several generations one name."""
    lines = (line.partition(":") for line in listing.split("\n\n")[0].splitlines())
    fields = {key.strip(): value.strip() for key, _, value in lines}
    name = fields.get("model name") or platform.processor() or platform.machine()
    generation = ", ".join(f"{key.split()[-1]} {fields[key]}" for key in GENERATION if key in fields)
    return f"{name} ({generation})" if generation else name


@cache
def cpu_name() -> str:
    listing = Path("/proc/cpuinfo")
    return describe_cpu(listing.read_text() if listing.is_file() else "")


@cache
def machine_name() -> str:
    """The hardware and not the host: the like nodes of a cluster count as one machine."""
    return f"{cpu_name()}, {psutil.cpu_count()} cores, {platform.system()}"
