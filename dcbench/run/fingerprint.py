"""Digests of what determines a result: options, source code and library versions."""

import dataclasses
import hashlib
import json
import re
import sys
from collections.abc import Iterable, Mapping
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

import numpy as np

_IMPORT = re.compile(r"^\s*(?:from\s+([\w.]+)\s+import\s+(\([^)]*\)|.*)|import\s+([\w., ]+))", re.MULTILINE)
_DISTRIBUTIONS = {"sklearn": "scikit-learn", "skfem": "scikit-fem"}


def digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:20]


def describe(value: Any, modules: set[str]) -> Any:
    """A component as plain data, defaults included. The modules of its classes are added to `modules`."""
    if dataclasses.is_dataclass(value) and not isinstance(value, type):
        fields = {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
        return [describe(type(value), modules), describe(fields, modules)]
    if isinstance(value, Mapping):
        return {str(key): describe(item, modules) for key, item in value.items()}
    if isinstance(value, list | tuple | np.ndarray):
        return [describe(item, modules) for item in value]
    if callable(value):
        modules.add(value.__module__)
        return f"{value.__module__}.{value.__qualname__}"
    return value if isinstance(value, str | int | float | None) else repr(value)


@cache
def code_digest(modules: frozenset[str]) -> str:
    """Covers these modules, whatever they import from their own folder tree, and the libraries beyond."""
    sources: dict[str, str] = {}
    libraries: set[str] = set()
    waiting = [(module, _root(module)) for module in sorted(modules)]
    while waiting:
        module, root = waiting.pop()
        if module in sources:
            continue
        if root is None or (found := _read(module, root)) is None:
            libraries.add(module.partition(".")[0])
            continue
        sources[module], imported = found
        waiting += [(name, _root_for(name, module, root)) for name in imported]
    libraries -= {module.partition(".")[0] for module in sources}
    return digest([sources, library_versions(libraries)])


def _root_for(name: str, importer: str, root: Path) -> Path | None:
    """Where to look for an import. An installed library counts by its version, not by its source."""
    package = name.partition(".")[0]
    if package == "dcbench":
        return _root(package)
    is_installed = root.name in ("site-packages", "dist-packages")
    return root if package == importer.partition(".")[0] or not is_installed else None


def _root(module: str) -> Path | None:
    """The folder that holds the module's top-level package."""
    loaded = module if module in sys.modules else module.partition(".")[0]
    if (file := getattr(sys.modules.get(loaded), "__file__", None)) is None:
        return None
    return Path(file).parents[loaded.count(".") + (Path(file).name == "__init__.py")]


@cache
def _read(module: str, root: Path) -> tuple[str, tuple[str, ...]] | None:
    """The digest of a module's source, and the names that it may import."""
    base = root.joinpath(*module.split("."))
    path = next((file for file in (base.with_suffix(".py"), base / "__init__.py") if file.is_file()), None)
    if path is None:
        return None
    text = path.read_text(encoding="utf-8", errors="replace")
    package = module.split(".")[: None if path.name == "__init__.py" else -1]
    imported: list[str] = []
    for origin, members, plain in _IMPORT.findall(text):
        if dots := len(origin) - len(origin.lstrip(".")):
            origin = ".".join(filter(None, [*package[: len(package) + 1 - dots], origin[dots:]]))
        imported += [origin, *(f"{origin}.{name}" for name in re.findall(r"\w+", members))] if origin else []
        imported += [name.split()[0] for name in plain.split(",") if name.strip()]
    return digest(text), tuple(name for name in imported if all(name.split(".")))


def library_versions(modules: Iterable[str]) -> dict[str, str]:
    versions = {name: _version(name) for name in sorted(modules) if name not in sys.stdlib_module_names}
    return {name: version for name, version in versions.items() if version}


@cache
def _version(module: str) -> str:
    try:
        return metadata.version(_DISTRIBUTIONS.get(module, module))
    except (metadata.PackageNotFoundError, ValueError):
        return ""
