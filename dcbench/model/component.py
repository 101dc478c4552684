"""What families, formulations, decompositions, starts and solvers have in common."""

from dataclasses import dataclass, field
from typing import Any, ClassVar


@dataclass(frozen=True, kw_only=True)
class Component:
    """An immutable value on an axis of the grid. Its fields are its options."""

    #: Optional modules that it needs, each with the extra that installs it.
    requires: ClassVar[dict[str, str]] = {}

    @property
    def random(self) -> bool:
        """Whether its result depends on the cell's seed."""
        return False


def part(group: str, default: Any) -> Any:
    """An option that holds a component of `conf/<group>/`, given by name or as `{name: ..., option: ...}`."""
    return field(metadata={"group": group, "default": default})
