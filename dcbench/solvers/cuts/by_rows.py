"""The default for a 0-1 program: the quick heuristic cannot keep rows."""

from collections.abc import Callable
from dataclasses import dataclass

from dcbench.model.component import part
from dcbench.model.problem import Problem
from dcbench.model.result import Outcome
from dcbench.solvers.base import Solver, Task


@dataclass(frozen=True, kw_only=True)
class ByRows(Solver):
    without_rows: Solver = part("solver", "lowrank_dca")
    with_rows: Solver = part("solver", {"name": "bba_sdp", "max_iterations": 500})

    @property
    def random(self) -> bool:
        return self.without_rows.random or self.with_rows.random

    def applies_to(self, kind: type[Problem]) -> bool:
        return self.without_rows.applies_to(kind) and self.with_rows.applies_to(kind)

    def starts(self) -> tuple[str, ...]:
        return self.without_rows.starts()

    def prepare(self, task: Task) -> Callable[[], Outcome]:
        return (self.with_rows if task.program.m else self.without_rows).prepare(task)

    def run(self, task: Task) -> Outcome:
        return self.prepare(task)()
