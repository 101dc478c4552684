"""The polyblock method, alone and as the bound of a search (Akoa 2005, chapter 6)."""

import math
from abc import abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, ClassVar

import numpy as np

from dcbench.axes.decompositions.base import Decomposition
from dcbench.axes.decompositions.quadratic import Shift
from dcbench.model.arrays import Vector
from dcbench.model.component import part
from dcbench.model.errors import require
from dcbench.model.monitor import Monitor
from dcbench.model.monotone import MonotoneProgram
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.solvers.base import Solver, Task
from dcbench.solvers.branching.frontier import Node, Relaxed
from dcbench.solvers.branching.increasing import GeneralForm, Increasing, QuadraticForm
from dcbench.solvers.branching.incumbent import Incumbent
from dcbench.solvers.branching.local import LocalSearch
from dcbench.solvers.branching.loop import BranchAndBound, Tree
from dcbench.solvers.branching.polyblock import Polyblock
from dcbench.solvers.branching.rectangles import Rectangle, enclose
from dcbench.solvers.branching.spatial import rootless_tree

LARGEST = 500
SHORTEST_MOVE = 1e-9


def climb(program: MonotoneProgram, incumbent: Incumbent, monitor: Monitor) -> None:
    """A compass search from the incumbent. It ends where no short move of one variable gains."""
    lower, upper = program.box()
    step, has_moved = 0.1, False
    while incumbent.x is not None and not monitor.interruption():
        before = incumbent.value
        for move in np.vstack([np.diag(upper - lower), np.diag(lower - upper)]):
            x = (incumbent.x + step * move).clip(lower, upper)
            if program.excess(x) <= 0 and program.shortfall(x) <= 0:
                incumbent.offer(x)
        if before - incumbent.value > SHORTEST_MOVE * max(1.0, abs(before)):
            has_moved = True
        elif step > SHORTEST_MOVE:
            step /= 10
        elif has_moved:
            step, has_moved = 0.1, False
        else:
            return


@dataclass(frozen=True, kw_only=True)
class _OnPolyblocks(BranchAndBound):
    """These bounds are of first order, so the default tolerance is wide.

    For a quadratic program, `local` runs from the start and again from each better point. `polish` ends
    with DCA, or with a compass search for a monotone program. `sweep=False` cuts one vertex at a time, as
    printed.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (MonotoneProgram, QuadraticProgram)
    gap: float = 0.01
    absolute_gap: float = 1e-3
    max_iterations: int = 100_000
    local: Solver | None = part("solver", None)
    polish: bool = True
    sweep: bool = True

    def applies_to(self, kind: type[Problem]) -> bool:
        if self.local:
            return issubclass(kind, QuadraticProgram) and self.local.applies_to(kind)
        return super().applies_to(kind)

    def decompositions(self) -> tuple[str, ...]:
        return ("shift",) if self.local else ()

    def starts(self) -> tuple[str, ...]:
        return ("zero",) if self.local else ()

    def objection(self, decomposition: Decomposition) -> str | None:
        return self.local.objection(decomposition) if self.local else None

    @abstractmethod
    def _tree(
        self, root: Rectangle, form: Callable[[Rectangle], Increasing], cut: Callable[[Polyblock], None]
    ) -> Tree[Any]: ...

    def tree(self, task: Task, incumbent: Incumbent) -> Tree[Any]:
        program, monitor = task.program, task.monitor
        require(program.n <= LARGEST, f"polyblocks are dense and stop at n = {LARGEST}; they suit n below 10")
        offer: Callable[[Vector], object] = incumbent.offer

        def cut(polyblock: Polyblock) -> None:
            polyblock.drop(-self.cutoff(incumbent.value))
            if polyblock.values.size:
                polyblock.cut(offer, self.sweep)
                polyblock.drop(-self.cutoff(incumbent.value))

        if isinstance(program, MonotoneProgram):
            tree = self._tree(Rectangle(*program.box()), partial(GeneralForm, program), cut)
            return replace(tree, finish=partial(climb, program, incumbent, monitor)) if self.polish else tree
        root = enclose(program.region, monitor)
        if rootless := rootless_tree(root):
            return rootless
        assert root is not None
        search = LocalSearch(task if self.local else replace(task, split=Shift().split(program)), incumbent)
        if local := self.local:
            search.everywhere(local, task.start)

            def offer(x: Vector) -> None:
                if incumbent.offer(x):
                    search.everywhere(local, x)

        tree = replace(self._tree(root, partial(QuadraticForm, program), cut), extras=search.figures)
        return replace(tree, finish=search.polish) if self.polish else tree


@dataclass(frozen=True, kw_only=True)
class OuterApproximation(_OnPolyblocks):
    """Algorithm 6.2.1. The search has one node, the polyblock, and an iteration cuts off one vertex."""

    def _tree(
        self, root: Rectangle, form: Callable[[Rectangle], Increasing], cut: Callable[[Polyblock], None]
    ) -> Tree[Polyblock]:
        def bound(polyblock: Polyblock, parent: Node[Polyblock] | None) -> Relaxed:
            cut(polyblock)
            # A cut copies the vertices, so they count twice against the memory limit.
            return Relaxed(-polyblock.bound, state=(polyblock.vertices, polyblock.values))

        return Tree(
            root=Polyblock(form(root)),
            bound=bound,
            branch=lambda node: [node.part] if node.part.values.size else [],
        )


@dataclass(frozen=True, kw_only=True)
class MonotoneSearch(_OnPolyblocks):
    """Section 6.3.3. A rectangle's bound is its polyblock after `cuts` cuts (Algorithm 6.3.1).

    The edge along which the last vertex is furthest from its projection is split, as near to the
    projection as the middle half of the edge allows.
    """

    cuts: int = 3

    def __post_init__(self) -> None:
        super().__post_init__()
        require(self.cuts >= 1, f"cuts must be at least 1, not {self.cuts}")

    def _tree(
        self, root: Rectangle, form: Callable[[Rectangle], Increasing], cut: Callable[[Polyblock], None]
    ) -> Tree[Rectangle]:
        def bound(rectangle: Rectangle, parent: Node[Rectangle] | None) -> Relaxed:
            polyblock = Polyblock(form(rectangle))
            for _ in range(self.cuts):
                cut(polyblock)
            return Relaxed(-polyblock.bound, polyblock.projection)

        def branch(node: Node[Rectangle]) -> list[Rectangle]:
            rectangle = node.part
            index = int((rectangle.widths / np.maximum(root.widths, 1e-300)).argmax())
            low, width = rectangle.lower[index], rectangle.widths[index]
            wanted = math.nan if node.x is None else node.x[index]
            return rectangle.halves(index, np.clip(wanted, low + width / 4, low + 3 * width / 4))

        return Tree(root=root, bound=bound, branch=branch)
