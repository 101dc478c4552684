"""Runs the benchmarks named on the command line, or all of them."""

import os
import pkgutil
import sys
from importlib import import_module
from pathlib import Path

from dcbench.model.errors import unknown

for library in ("OMP", "OPENBLAS", "MKL", "NUMBA", "RAYON"):
    os.environ[f"{library}_NUM_THREADS"] = "1"

modules = pkgutil.iter_modules([str(Path(__file__).parent)])
known = [module.name for module in modules if not module.name.startswith("_")]
for name in sys.argv[1:] or known:
    if name not in known:
        sys.exit(str(unknown("benchmark", name, known)))
    print(f"== {name}", flush=True)
    import_module(f"benchmarks.peers.{name}").main()
