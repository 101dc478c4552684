"""Digests of what determines a result: options, source code and library versions."""

import dataclasses
import hashlib
import io
import json
import re
import sys
from collections.abc import Iterable, Mapping
from functools import cache
from importlib import metadata
from importlib.machinery import EXTENSION_SUFFIXES
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType
from typing import Any

import cloudpickle
import numpy as np

from dcbench.model.errors import InputError
from dcbench.model.function import FunctionComponent

_IMPORT = re.compile(r"^\s*(?:from\s+([\w.]+)\s+import\s+(\([^)]*\)|.*)|import\s+([\w., ]+))", re.MULTILINE)
_DISTRIBUTIONS = {"sklearn": "scikit-learn", "skfem": "scikit-fem"}
_LARGE_LIBRARIES = ("numpy", "scipy", "pandas", "casadi", "numba", "sklearn", "cloudpickle")


@dataclasses.dataclass(frozen=True)
class _Source:
    root: Path
    path: Path
    digest: str
    #: The names that it may import.
    imports: tuple[str, ...]


def digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:20]


def describe(value: Any, modules: set[str]) -> Any:
    """A component as plain data, defaults included. The modules of its classes are added to `modules`."""
    if dataclasses.is_dataclass(value) and not isinstance(value, type):
        fields = {
            field.name: getattr(value, field.name) for field in dataclasses.fields(value) if field.compare
        }
        if isinstance(value, FunctionComponent):
            fields["data"] = [hashlib.sha256(path.read_bytes()).hexdigest() for path in value.data_files()]
        return [describe(type(value), modules), describe(fields, modules)]
    if isinstance(value, Mapping):
        return {str(key): describe(item, modules) for key, item in value.items()}
    if isinstance(value, list | tuple | np.ndarray):
        return [describe(item, modules) for item in value]
    if isinstance(value, str | int | float | None):
        return value
    if isinstance(value, np.generic):
        return value.item()
    if _is_importable(value):
        modules.add(value.__module__)
        return f"{value.__module__}.{value.__qualname__}"
    # A closure, a notebook's function or a problem in memory counts by what a worker would be sent.
    pickler = _ModuleNoter(content := io.BytesIO(), modules)
    try:
        pickler.dump(value)
    except Exception as error:
        raise InputError(f"{value!r} cannot be sent to a worker: {error}") from None
    return hashlib.sha256(content.getvalue()).hexdigest()


def _is_importable(value: Any) -> bool:
    module = getattr(value, "__module__", "__main__")
    return (
        module != "__main__"
        and getattr(sys.modules.get(module), getattr(value, "__qualname__", ""), 0) is value
    )


class _ModuleNoter(cloudpickle.Pickler):
    def __init__(self, file: io.BytesIO, modules: set[str]) -> None:
        super().__init__(file)
        self._modules = modules

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, ModuleType):
            self._modules.add(value.__name__)
        elif callable(value) and _is_importable(value):
            self._modules.add(value.__module__)
        return super().reducer_override(value)


def forget_sources() -> None:
    """Files may have been edited since the last plan of this process."""
    for cached in (code_digest, _read, _closure):
        cached.cache_clear()


@cache
def code_digest(modules: frozenset[str]) -> str:
    """Covers these modules, whatever they import from their own folder tree, and the libraries beyond."""
    sources, libraries = _closure(modules)
    return digest(
        [{module: source.digest for module, source in sources.items()}, library_versions(libraries)]
    )


def own_files(modules: frozenset[str]) -> dict[str, Path]:
    """The user's source files behind these modules, by their place on the import path."""
    found = [
        source for module, source in _closure(modules)[0].items() if module.partition(".")[0] != "dcbench"
    ]
    return {
        source.path.relative_to(source.root).as_posix(): source.path
        for source in found
        if not _installed(source.root)
    }


@cache
def _closure(modules: frozenset[str]) -> tuple[dict[str, _Source], set[str]]:
    sources: dict[str, _Source] = {}
    libraries: set[str] = set()
    waiting = [(module, _root(module)) for module in sorted(modules)]
    while waiting:
        module, root = waiting.pop()
        if module in sources:
            continue
        if root is None or (source := _read(module, root)) is None:
            libraries.add(module.partition(".")[0])
            continue
        sources[module] = source
        waiting += [(name, _root_for(name, module, root)) for name in source.imports]
    return sources, libraries - {module.partition(".")[0] for module in sources}


def _installed(root: Path) -> bool:
    return root.name in ("site-packages", "dist-packages")


def _root_for(name: str, importer: str, root: Path) -> Path | None:
    """Where to look for an import. An installed library counts by its version, not by its source."""
    package = name.partition(".")[0]
    if package == "dcbench":
        return _root(package)
    if package == importer.partition(".")[0]:
        return root
    if _installed(root) or importer.partition(".")[0] == "dcbench" or package in sys.stdlib_module_names:
        return None
    # A user's own package may lie elsewhere on the path, as an editable installation does.
    try:
        spec = find_spec(package)
    except (ImportError, ValueError):
        return root
    folders = list(spec.submodule_search_locations or [spec.origin or ""]) if spec else []
    home = Path(folders[0]).parent if folders and folders[0] else root
    return None if _installed(home) else home


def _root(module: str) -> Path | None:
    """The folder that holds the module's top-level package."""
    if module.partition(".")[0] in (*sys.stdlib_module_names, *_LARGE_LIBRARIES, "__main__"):
        return None
    loaded = module if module in sys.modules else module.partition(".")[0]
    if (file := getattr(sys.modules.get(loaded), "__file__", None)) is None:
        return None
    return Path(file).parents[loaded.count(".") + (Path(file).name == "__init__.py")]


@cache
def _read(module: str, root: Path) -> _Source | None:
    base = root.joinpath(*module.split("."))
    path = next((file for file in (base.with_suffix(".py"), base / "__init__.py") if file.is_file()), None)
    if path is None:
        compiled = (base.with_name(base.name + suffix) for suffix in EXTENSION_SUFFIXES)
        path = next((file for file in compiled if file.is_file()), None)
        return _Source(root, path, hashlib.sha256(path.read_bytes()).hexdigest(), ()) if path else None
    text = path.read_text(encoding="utf-8", errors="replace")
    package = module.split(".")[: None if path.name == "__init__.py" else -1]
    imported: list[str] = []
    for origin, members, plain in _IMPORT.findall(text):
        if dots := len(origin) - len(origin.lstrip(".")):
            origin = ".".join(filter(None, [*package[: len(package) + 1 - dots], origin[dots:]]))
        imported += [origin, *(f"{origin}.{name}" for name in re.findall(r"\w+", members))] if origin else []
        imported += [name.split()[0] for name in plain.split(",") if name.strip()]
    imported += [".".join(package)] if package[:1] != ["dcbench"] else []  # its __init__ runs too
    return _Source(root, path, digest(text), tuple(name for name in imported if all(name.split("."))))


def library_versions(modules: Iterable[str]) -> dict[str, str]:
    versions = {name: _version(name) for name in sorted(modules) if name not in sys.stdlib_module_names}
    return {name: version for name, version in versions.items() if version}


@cache
def _version(module: str) -> str:
    try:
        return metadata.version(_DISTRIBUTIONS.get(module, module))
    except (metadata.PackageNotFoundError, ValueError):
        return ""
