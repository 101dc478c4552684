"""What a problem family is."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Self

from dcbench.model.component import Component
from dcbench.model.problem import Problem


@dataclass(frozen=True, kw_only=True)
class Family(Component, ABC):
    """The recipe of one instance. A field called `seed` follows the run's seed unless the grid sets it."""

    @abstractmethod
    def build(self) -> Problem: ...

    @property
    @abstractmethod
    def label(self) -> str:
        """The instance's name in tables. With `n` it should tell the instance from its siblings."""

    def kind(self) -> type[Problem]:
        """The class of the instance. Override it, so that planning need not build one."""
        return type(self.build())

    def members(self) -> list[Self]:
        """The instances meant, where the options select several."""
        return [self]

    def content(self) -> str:
        """A digest of data that the options do not show, such as a file's bytes. It enters the key."""
        return ""

    def drawn(self, seed: int) -> Self | None:
        """The instance for this seed; None if the family is not random."""
        is_random = any(option.name == "seed" for option in fields(self))
        return replace(self, seed=seed) if is_random else None  # type: ignore[call-arg]

    def known_optimum(self) -> float | None:
        """A value for the `gap` column. It goes to the report alone, never to a solver."""
        return None

    def files(self) -> list[Path]:
        """The files that `build` reads, which a cluster's workers must be sent."""
        return []

    def relocated(self, mapping: Mapping[Path, Path]) -> Self:
        """The same instance, read from other copies of its files."""
        return self
