"""DCA restarted by Strekalovsky's condition, for maximising a convex quadratic over a polytope."""

from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np
import scipy.linalg
import scipy.sparse as sp

from dcbench.axes.decompositions.quadratic import QuadraticSplit
from dcbench.model.arrays import Vector
from dcbench.model.errors import require
from dcbench.model.monitor import Monitor
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.result import Outcome, Status
from dcbench.numerics.convex_qp import Subproblem
from dcbench.numerics.matrices import dense
from dcbench.solvers.base import Solver, Task
from dcbench.solvers.branching.rectangles import Rectangle, enclose
from dcbench.solvers.dc.dca import DCA
from dcbench.solvers.restart.level_set import axis_ends, distance, refine

LARGEST = 5000
MOST_REFINEMENTS = 6
SINGULAR = 1e-12
GAIN = 1e-9
BATCH = 256


class _LevelTest:
    """The linear programs of Algorithm 7.3.1, step 5, over one warm simplex model.

    With f = f(centre) + radius^2 / 2 and y = centre + radius w, theta of (7.7) is radius (reach - radius),
    where the reach is the greatest w'C(x - centre) over the region. The reach does not depend on the level.
    """

    def __init__(self, program: QuadraticProgram, refinements: int) -> None:
        require(program.n <= LARGEST, f"RDCA needs every eigenvector, and stops at n = {LARGEST}")
        self._curvatures, self._axes = scipy.linalg.eigh(-dense(program.Q), driver="evd")
        require(
            self._curvatures[0] > SINGULAR * self._curvatures[-1] > 0,
            "RDCA maximises a strictly convex quadratic, or minimises a strictly concave one; "
            "for this objective try bbalg2 or multistart",
        )
        self._centre = self._axes @ (program.c @ self._axes / self._curvatures)
        self._points = axis_ends(self._curvatures)
        for _ in range(refinements):
            self._points = refine(self._points, self._curvatures)
        self._normals = sp.csr_array(self._points * self._curvatures)
        self._axis_rows = np.ascontiguousarray(self._axes.T)
        self.solved = 0
        #: At least each reach, and equal to it once its linear program is solved.
        self._ceilings = np.full(self._points.shape[0], np.inf)

    def radius(self, x: Vector) -> float:
        return float(np.sqrt(self._curvatures @ ((x - self._centre) @ self._axes) ** 2))

    def distance(self, x: Vector) -> float:
        return self.radius(x) * distance(self._points, self._curvatures)

    def best_vertex(self, x: Vector, program: Subproblem, monitor: Monitor) -> tuple[Vector | None, Status]:
        """The vertex of greatest theta, if that is positive."""
        best, reach = None, self.radius(x) * (1 + GAIN)
        for index in np.argsort(-self._ceilings, kind="stable"):
            if self._ceilings[index] <= reach:
                break
            if status := monitor.interruption():
                return best, status
            normal = (self._normals[[index]] @ self._axis_rows)[0]
            vertex = program.solve(-normal, monitor.remaining)
            self.solved += 1
            if vertex.status is not Status.CONVERGED:
                return best, vertex.status
            self._ceilings[index] = normal @ (vertex.x - self._centre)
            if self._ceilings[index] > reach:
                best, reach = vertex.x, self._ceilings[index]
        return best, Status.CONVERGED

    def screen(self, rectangle: Rectangle) -> None:
        """Bound each reach by that of a rectangle around the region."""
        offset, half = np.add(*rectangle) / 2 - self._centre, rectangle.widths / 2
        for first in range(0, self._ceilings.size, BATCH):
            normals = self._normals[first : first + BATCH] @ self._axis_rows
            self._ceilings[first : first + BATCH] = normals @ offset + np.abs(normals) @ half


@dataclass(frozen=True, kw_only=True)
class RDCA(Solver):
    """Algorithms 7.3.1 and 7.3.3 of Akoa 2005. It proves nothing, and reports no bound.

    The test uses 2n points of the level set, and each of the `refinements` doubles them. A restart passes
    the greatest reach, so the second test finds nothing and DCA runs twice at most. `screen` skips
    the linear programs that cannot give the greatest theta, which leaves the answer as it is.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (QuadraticProgram,)
    refinements: int = 0
    screen: bool = True

    def __post_init__(self) -> None:
        wrong = f"refinements must be from 0 to {MOST_REFINEMENTS}, not {self.refinements}"
        require(0 <= self.refinements <= MOST_REFINEMENTS, wrong)

    def starts(self) -> tuple[str, ...]:
        return ("zero",)

    def run(self, task: Task) -> Outcome:
        program, monitor = task.program, task.monitor
        test = _LevelTest(program, self.refinements)
        rectangle = enclose(program.region, monitor, tighten=False)
        if rectangle is None:
            return Outcome(None, Status.INFEASIBLE, message="the region is empty")
        if self.screen and np.isfinite(rectangle.widths).all():
            test.screen(rectangle)
        split = QuadraticSplit(program, sp.csr_array(program.Q.shape), -program.Q)  # Algorithm 7.3.2
        runs: list[Outcome] = []
        start: Vector | None = task.start
        dca_seconds = 0.0
        while start is not None:
            began = monitor.elapsed
            found = DCA().run(replace(task, start=start, split=split))
            dca_seconds += monitor.elapsed - began
            runs.append(found)
            assert found.x is not None
            start, status = None, found.status
            if status is Status.CONVERGED:
                start, status = test.best_vertex(found.x, split.subproblem, monitor)
        assert found.x is not None
        extras = {
            "restarts": len(runs),
            "first_objective": program.objective(runs[0].x),
            "most_dca_iterations": max(run.iterations for run in runs),
            "linear_programs": test.solved,
            "dca_seconds": dca_seconds,
            "test_seconds": monitor.elapsed - dca_seconds,
            "level_distance": test.distance(found.x),
        }
        return replace(found, status=status, iterations=sum(run.iterations for run in runs), extras=extras)
