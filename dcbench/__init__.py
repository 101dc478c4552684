"""Benchmarks and reproduces DC programming and interior-point methods."""

from importlib import import_module
from typing import Any

__version__ = "0.1.0"

# Loaded on first use, so that `import dcbench` costs nothing.
_HOMES = {
    "BilevelProgram": "dcbench.model.bilevel",
    "BinaryQuadraticProgram": "dcbench.model.binary",
    "DCProgram": "dcbench.model.dc",
    "InputError": "dcbench.model.errors",
    "LCP": "dcbench.model.lcp",
    "MaxCut": "dcbench.model.maxcut",
    "MonotoneProgram": "dcbench.model.monotone",
    "NonlinearProgram": "dcbench.model.nonlinear",
    "Outcome": "dcbench.model.result",
    "QuadraticProgram": "dcbench.model.quadratic",
    "Result": "dcbench.model.result",
    "SemidefiniteProgram": "dcbench.model.semidefinite",
    "Shakedown": "dcbench.model.shakedown",
    "Status": "dcbench.model.result",
    "SupportVectorMachine": "dcbench.model.svm",
    "ipdca": "dcbench.run.scipy_method",
    "load": "dcbench.run.results",
    "problem": "dcbench.run.api",
    "profile": "dcbench.cli.python_api",
    "run_grid": "dcbench.cli.python_api",
    "read": "dcbench.formats.reading",
    "solve": "dcbench.run.api",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'dcbench' has no attribute {name!r}")
    globals()[name] = getattr(import_module(_HOMES[name]), name)
    return globals()[name]


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
