"""Problems in users' own files."""

import hashlib
import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Self

from dcbench.families.base import Family
from dcbench.formats.finding import labels, problem_files
from dcbench.formats.limits import check_size
from dcbench.formats.optima import Optima
from dcbench.formats.reading import format_named, parts, read
from dcbench.model.errors import InputError, require
from dcbench.model.problem import Problem

#: The class of each problem read so far, by its content: several grids may plan the same file.
_KINDS: dict[tuple[str, str | None], type[Problem]] = {}


@dataclass(frozen=True, kw_only=True)
class File(Family):
    """`path` is a file, a folder, a glob or a list of them. `optima` is a CSV of known optimal values."""

    path: str | Path | tuple[str | Path, ...]
    format: str | None = None
    optima: str | Path | None = None

    def __post_init__(self) -> None:
        require(self._patterns and all(self._patterns), "path is empty")
        if self.format is not None:
            format_named(self.format)

    @property
    def _patterns(self) -> list[str]:
        return [
            os.path.expanduser(path) for path in (self.path if isinstance(self.path, tuple) else [self.path])
        ]

    @property
    def label(self) -> str:
        return self._only().label

    def build(self) -> Problem:
        return self._only().build()

    def _only(self) -> "OneFile":
        members = self.members()
        require(len(members) == 1, f"{self.path} holds {len(members)} problems where one is needed")
        return members[0]

    def members(self) -> list[Any]:
        optima = None if self.optima is None else Optima(self.optima)
        found: dict[str, tuple[Path, bool]] = {}
        for pattern in self._patterns:
            is_named = os.path.isfile(pattern)
            for path in [Path(pattern)] if is_named else problem_files(pattern, self.format):
                if is_named or self.optima is None or path.resolve() != Path(self.optima).resolve():
                    found.setdefault(os.path.abspath(path), (path, is_named))
        paths = [path for path, _ in found.values()]
        members, is_listed = [], False
        for (path, is_named), name in zip(found.values(), labels(paths), strict=True):
            names = [f"{path.parent.name}/{path.name}", name, path.name, parts(path)[0]]
            is_listed = is_listed or optima is None or optima.lists(names)
            optimum = optima.value(names) if optima else None
            members.append(
                OneFile(path=path, format=self.format, name=name, optimum=optimum, is_named=is_named)
            )
        require(members, f"{self.path}: no file there holds a problem")
        require(is_listed, f"{self.optima} lists none of the problems, such as {members[0].name!r}")
        return members


@dataclass(frozen=True, kw_only=True)
class OneFile(Family):
    """One problem of a `File`. Its content identifies it, so a file may move and keep its results."""

    format: str | None
    path: Path = field(compare=False)
    name: str = field(compare=False)
    optimum: float | None = field(compare=False)
    #: Whether the user named this very file. If not, its being refused stops no other.
    is_named: bool = field(compare=False)

    @property
    def label(self) -> str:
        return self.name

    def build(self) -> Problem:
        problem = read(self.path, self.format)
        problem.name = self.name
        return problem

    def kind(self) -> type[Problem]:
        key = self.content(), self.format
        try:
            if key not in _KINDS:
                _KINDS[key] = type(self.build())
        except InputError:
            if self.is_named:
                raise
            return Problem
        return _KINDS[key]

    def content(self) -> str:
        """Names count too: a suffix may decide the format, and in a set of files each name is an array's."""
        return " ".join(f"{path.name}:{_digest(path)}" for path in parts(self.path)[1])

    def known_optimum(self) -> float | None:
        return self.optimum

    def files(self) -> list[Path]:
        return [path for path in parts(self.path)[1] if _digest(path)]

    def relocated(self, mapping: Mapping[Path, Path]) -> Self:
        return replace(self, path=mapping.get(self.path, self.path))


def _digest(path: Path) -> str:
    """Empty for a file that no reader would open."""
    try:
        check_size(path.stat().st_size)
        if not path.is_file():
            return ""
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except (OSError, InputError):
        return ""
