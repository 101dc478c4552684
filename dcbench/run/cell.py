"""A cell of the grid, and the key under which its result is stored."""

from dataclasses import dataclass, field
from typing import Any, Self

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
    label: str
    digest: str

    @classmethod
    def of(cls, choice: Choice) -> Self:
        family = choice.component
        kind = family.kind()
        modules = {kind.__module__} | ({verifier_module(kind)} if kind is not Problem else set())
        identity = digest([describe(family, modules), family.content(), code_digest(frozenset(modules))])
        return cls(choice, kind, choice.given_label or family.label, identity)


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
        if (optimum := problem.component.known_optimum()) is not None:
            options["known_optimum"] = optimum
        named = {"key": self.key, "problem": self.instance.label, "family": problem.name}
        return named | self.method.labels | {"seed": self.seed, "grid": " ".join(self.grids)} | options


def _plain(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return ", ".join(map(str, value)) if len(value) <= LONGEST_OPTION else f"{len(value)} values"
    return value if isinstance(value, str | int | float | None) else getattr(value, "__name__", str(value))
