"""Finds the module behind a figure's or a claim's `kind`."""

import pkgutil
from importlib import import_module
from types import ModuleType

from dcbench.model.errors import unknown


def module_of(package: str, kind: object) -> ModuleType:
    """Only our own modules can be named, so that a stranger's results cannot run their code."""
    home = import_module(f"dcbench.report.{package}")
    known = [module.name for module in pkgutil.iter_modules(home.__path__)]
    if kind not in known:
        raise unknown(f"kind of {package.removesuffix('s')}", kind, known)
    return import_module(f"{home.__name__}.{kind}")
