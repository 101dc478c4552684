"""A local solver as the upper bound of a search over rectangles."""

from copy import copy
from dataclasses import replace

import numpy as np

from dcbench.axes.decompositions.quadratic import QuadraticSplit
from dcbench.model.arrays import Vector
from dcbench.model.result import Outcome, Status
from dcbench.solvers.base import Solver, Task
from dcbench.solvers.branching.incumbent import Incumbent
from dcbench.solvers.branching.rectangles import Rectangle, contains
from dcbench.solvers.dc.dca import DCA


class LocalSearch:
    """Runs solvers on a quadratic program, whole or within a rectangle, and offers what they find.

    All runs share the task's split, and so its factors and its last active set.
    """

    def __init__(self, task: Task, incumbent: Incumbent) -> None:
        self._task, self._incumbent = task, incumbent
        self._region = task.program.region
        self._whole = Rectangle(*task.program.box())
        self._settled: Vector | None = None
        self.figures: dict[str, float] = {"local_runs": 0, "local_iterations": 0}

    def offer(self, x: Vector | None) -> bool:
        return x is not None and contains(self._region, x) and self._incumbent.offer(x)

    def within(self, solver: Solver, rectangle: Rectangle, start: Vector) -> bool:
        """Search one rectangle, and say whether that gave a better point."""
        return self.offer(self._run(solver, rectangle, start).x)

    def everywhere(self, solver: Solver, start: Vector) -> None:
        found = self._run(solver, self._whole, start)
        if found.status is not Status.CONVERGED:
            self.offer(found.x)
        elif found.x is not None and contains(self._region, found.x):
            self._incumbent.settle(found.x, found.multipliers)
            if self._incumbent.x is not None and np.array_equal(self._incumbent.x, found.x):
                self._settled = self._incumbent.x

    def restart(self) -> None:
        """Run DCA from the incumbent over the whole region, unless it is known to be critical there."""
        if self._incumbent.x is not None and self._incumbent.x is not self._settled:
            self.everywhere(DCA(), self._incumbent.x)

    def note(self, name: str) -> None:
        if self._incumbent.x is not None:
            self.figures[name] = self._incumbent.value

    def polish(self) -> None:
        self.note("search_objective")
        self.restart()

    def _run(self, solver: Solver, rectangle: Rectangle, start: Vector) -> Outcome:
        task, program = self._task, copy(self._task.program)
        program.lower, program.upper = rectangle
        split = task.split
        if isinstance(split, QuadraticSplit):
            split.subproblem.set_bounds(*rectangle)
        elif task.decomposition:
            split = task.decomposition.split(program)
        found = solver.run(
            replace(task, program=program, start=start, split=split, monitor=task.monitor.inner())
        )
        self.figures["local_runs"] += 1
        self.figures["local_iterations"] += found.iterations
        return found
