"""The test problems of Werquin-Bogaert 1983, read from `problems/werquin1983/`."""

import json
from copy import copy
from dataclasses import dataclass
from typing import Any

from dcbench.families.base import Family
from dcbench.families.cutest import CUTEst
from dcbench.model.arrays import as_bounds, as_vector
from dcbench.model.errors import unknown
from dcbench.model.formula import from_formulas
from dcbench.model.nonlinear import NonlinearProgram
from dcbench.model.problem import Problem
from dcbench.resources import PROBLEMS, read_yaml

FOLDER = PROBLEMS / "werquin1983"


@dataclass(frozen=True, kw_only=True)
class Werquin(Family):
    """I1 to I15 have inequalities (annex 1), and E1 to E9 equalities (annex 2).

    A file gives formulas, or names the CUTEst problem with the same functions. Its box and start are its own.
    """

    name: str = "I1"

    def __post_init__(self) -> None:
        if self.name not in (names := [path.stem for path in FOLDER.glob("*.yaml")]):
            raise unknown("problem", self.name, names)

    @property
    def _data(self) -> dict[str, Any]:
        return read_yaml(FOLDER / f"{self.name}.yaml")["data"]

    @property
    def _twin(self) -> CUTEst | None:
        return CUTEst(name=self._data["cutest"]) if "cutest" in self._data else None

    @property
    def label(self) -> str:
        return self.name

    def kind(self) -> type[Problem]:
        return self._twin.kind() if self._twin else NonlinearProgram

    def content(self) -> str:
        return json.dumps([self._data, self._twin and self._twin.content()], sort_keys=True)

    def build(self) -> Problem:
        data = self._data
        if not self._twin:
            return from_formulas(**data, name=self.name)
        program: Any = copy(self._twin.build())
        program.lower, program.upper = as_bounds(("lower", "upper"), data["lower"], data["upper"], program.n)
        program.start, program.name = as_vector("start", data["start"], program.n), self.name
        return program
