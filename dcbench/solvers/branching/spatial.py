"""Branch and bound over rectangles, for nonconvex quadratic programs."""

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, ClassVar, Literal

import numpy as np

from dcbench.axes.decompositions.base import Decomposition
from dcbench.model.component import part
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.solvers.base import Solver, Task
from dcbench.solvers.branching.chords import SHIFTS, SUBDIVISIONS, ChordBound, subdivide
from dcbench.solvers.branching.frontier import Node, Relaxed
from dcbench.solvers.branching.incumbent import Incumbent
from dcbench.solvers.branching.local import LocalSearch
from dcbench.solvers.branching.loop import BranchAndBound, Tree
from dcbench.solvers.branching.rectangles import Rectangle, enclose
from dcbench.solvers.dc.dca import DCA


def rootless_tree(root: Rectangle | None) -> Tree[Any] | None:
    """The tree of an empty region, or of one whose rectangle was interrupted. None if there is a root."""
    if root is not None and np.isfinite(root.widths).all():
        return None
    known = Relaxed(math.inf if root is None else -math.inf)
    return Tree(root=None, bound=lambda *_: known, branch=lambda _: [])


@dataclass(frozen=True, kw_only=True)
class Spatial(BranchAndBound):
    """Algorithms 4.2.1 to 4.2.3, 7.4.2 and 7.6.1 of Akoa 2005.

    `local` searches each new rectangle, from the relaxed minimiser or from the centre, and DCA restarts
    over the whole region from each better point. `first` runs once before the search. `polish` runs DCA
    from the final point, which without a local search is seldom critical.

    `shift` convexifies the bound: by the least eigenvalue as printed, or by the semidefinite relaxation
    of the first rectangle. The decomposition axis serves the local search alone.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (QuadraticProgram,)
    shift: Literal["uniform", "semidefinite"] = "uniform"
    subdivision: Literal["exhaustive", "omega", "adaptive"] = "omega"
    local: Solver | None = part("solver", None)
    local_start: Literal["relaxed", "centre"] = "relaxed"
    first: Solver | None = part("solver", None)
    tighten: bool = True
    polish: bool = True

    @property
    def _helpers(self) -> list[Solver]:
        return [solver for solver in (self.local, self.first) if solver]

    @property
    def random(self) -> bool:
        return any(solver.random for solver in self._helpers)

    def applies_to(self, kind: type[Problem]) -> bool:
        return super().applies_to(kind) and all(solver.applies_to(kind) for solver in self._helpers)

    def decompositions(self) -> tuple[str, ...]:
        return ("shift",)

    def starts(self) -> tuple[str, ...]:
        return self.first.starts() if self.first else ()

    def objection(self, decomposition: Decomposition) -> str | None:
        objections = (solver.objection(decomposition) for solver in [DCA(), *self._helpers])
        return next(filter(None, objections), None)

    def tree(self, task: Task, incumbent: Incumbent) -> Tree[Rectangle]:
        program, monitor = task.program, task.monitor
        root = enclose(program.region, monitor, self.tighten)
        if rootless := rootless_tree(root):
            return rootless
        assert root is not None
        search = LocalSearch(task, incumbent)
        if self.first:
            search.offer(self.first.run(replace(task, monitor=monitor.inner())).x)
            search.note("first_objective")
        shift = SHIFTS[self.shift](program, root, monitor)

        def improve(node: Node[Rectangle]) -> None:
            assert node.x is not None
            is_better = search.offer(node.x)
            if self.local:
                start = node.x if self.local_start == "relaxed" else np.add(*node.part) / 2
                if search.within(self.local, node.part, start) or is_better:
                    search.restart()

        return Tree(
            root=root,
            bound=ChordBound(program, shift, monitor),
            branch=partial(subdivide, SUBDIVISIONS[self.subdivision], shift),
            improve=improve,
            finish=search.polish if self.polish else lambda: None,
            extras=search.figures,
        )
