"""Problems that a thesis prints in full, read from `problems/<source>/<name>.yaml`."""

import json
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import Any

from dcbench.families.base import Family
from dcbench.model.errors import unknown
from dcbench.model.problem import Problem
from dcbench.resources import PROBLEMS, read_yaml


@cache
def printed_names() -> tuple[str, ...]:
    files = sorted(PROBLEMS.glob("*/*.yaml"))
    return tuple(f"{path.parent.name}/{path.stem}" for path in files if "model" in read_yaml(path))


@dataclass(frozen=True, kw_only=True)
class Printed(Family):
    """The file names a class under `model` and gives its arguments under `data`; the rest is for readers."""

    name: str = "akoa2005/T"

    def __post_init__(self) -> None:
        if not (PROBLEMS / f"{self.name}.yaml").is_file() or "model" not in self._file:
            raise unknown("problem", self.name, printed_names())

    @property
    def _file(self) -> dict[str, Any]:
        return read_yaml(PROBLEMS / f"{self.name}.yaml")

    @property
    def label(self) -> str:
        return self.name.rpartition("/")[2]

    def kind(self) -> type[Problem]:
        module, _, name = self._file["model"].rpartition(".")
        return getattr(import_module(module), name)

    def content(self) -> str:
        return json.dumps([self._file["model"], self._file["data"]], sort_keys=True)

    def build(self) -> Problem:
        model: Any = self.kind()
        return model(**self._file["data"], name=self.label)
