"""IPDCA on the plate at 38,401 variables and at five times as many: the growth of time, and the memory."""

import resource
import sys

from benchmarks.peers.shakedown import limit_load


def main() -> None:
    small, large = limit_load(800, "ipdca"), limit_load(4000, "ipdca")
    assert small.verified and large.verified, (small, large)
    print(f"five times the variables cost {large.cpu_seconds / small.cpu_seconds:.1f} times the time")
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    print(f"peak memory of this process: {peak / 1e9:.2f} GB")
