"""A cell of the grid, and the key under which its result is stored."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from dcbench.catalog import Choice
from dcbench.model.problem import Problem
from dcbench.run.fingerprint import code_digest, describe, digest
from dcbench.run.method import Method
from dcbench.verify.judge import verifier_module

LONGEST_OPTION = 20


@dataclass(frozen=True)
class Limits:
    seconds: float
    megabytes: float | None = None


@dataclass(frozen=True, eq=False)
class Instance:
    """A problem as the plan knows it, without its data."""

    choice: Choice
    kind: type[Problem]

    @property
    def label(self) -> str:
        return self.choice.given_label or self.choice.component.label

    @cached_property
    def digest(self) -> str:
        family, modules = self.choice.component, {self.kind.__module__, verifier_module(self.kind)}
        return digest([describe(family, modules), family.content(), code_digest(frozenset(modules))])


def method_digest(method: Method) -> str:
    modules = {"dcbench.run.pipeline"}
    parts = describe({axis: choice.component for axis, choice in method.choices.items()}, modules)
    return digest([parts, method.missing_extra(), code_digest(frozenset(modules))])


@dataclass(frozen=True, eq=False)
class Cell:
    """One run to make. Its key leaves out labels and limits: `serves` in `run.record` looks at the limits."""

    key: str
    instance: Instance
    method: Method
    seed: int
    limits: Limits
    repeats: int = 1
    keep_iterates: bool = False
    #: The names of the experiment's grids that contain it.
    grids: list[str] = field(default_factory=list)

    @property
    def labels(self) -> dict[str, Any]:
        """The columns that say which cell this is, with `axis.option` for each option that was set."""
        problem = self.instance.choice
        options = {
            f"{axis}.{name}": _plain(value)
            for axis, choice in ({"problem": problem} | self.method.choices).items()
            for name, value in choice.changed.items()
        }
        named = {"key": self.key, "problem": self.instance.label, "family": problem.name}
        return named | self.method.labels | {"seed": self.seed, "grid": " ".join(self.grids)} | options


def _plain(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return ", ".join(map(str, value)) if len(value) <= LONGEST_OPTION else f"{len(value)} values"
    return value if isinstance(value, str | int | float | None) else str(value)
