"""What an executor is."""

from abc import ABC, abstractmethod
from collections.abc import Generator, Sequence
from dataclasses import dataclass

from dcbench.model.component import Component
from dcbench.run.cell import Cell
from dcbench.run.record import Record


@dataclass(frozen=True, kw_only=True)
class Executor(Component, ABC):
    @abstractmethod
    def run(self, cells: Sequence[Cell], jobs: int) -> Generator[tuple[Cell, Record], None, None]:
        """Each cell with its record, as it finishes. Closing the generator ends all work."""
