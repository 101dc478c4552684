"""The 71 max-cut graphs of the G-set, generated again from their commands."""

import hashlib
from dataclasses import dataclass
from typing import Any

from dcbench.families.base import Family
from dcbench.families.rudy import Graph, generate
from dcbench.model.errors import unknown
from dcbench.model.maxcut import MaxCut
from dcbench.resources import PROBLEMS, read_yaml


def recipes() -> dict[str, Any]:
    return read_yaml(PROBLEMS / "gset" / "graphs.yaml")["graphs"]


def checksum(graph: Graph) -> str:
    lines = (f"{i + 1} {j + 1} {weight}\n" for (i, j), weight in sorted(graph.weights.items()))
    return hashlib.sha256("".join(lines).encode()).hexdigest()


@dataclass(frozen=True, kw_only=True)
class GSet(Family):
    """Each build is checked against the digest of the public file."""

    name: str = "G1"

    def __post_init__(self) -> None:
        if self.name not in recipes():
            raise unknown("G-set graph", self.name, recipes())

    @property
    def label(self) -> str:
        return self.name

    def kind(self) -> type[MaxCut]:
        return MaxCut

    def content(self) -> str:
        return recipes()[self.name]["sha256"]

    def build(self) -> MaxCut:
        graph = generate(recipes()[self.name]["command"])
        if checksum(graph) != self.content():
            raise RuntimeError(f"the generated {self.name} does not have the checksum of the public file")
        return MaxCut.from_edges(graph.n, list(graph.weights), list(graph.weights.values()), name=self.name)
