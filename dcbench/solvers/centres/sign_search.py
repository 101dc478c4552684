"""Equalities as inequalities of the right sign: Beuneu's transform, and Huard's search for the signs."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

from dcbench.model.arrays import Vector, as_vector, largest
from dcbench.model.errors import require
from dcbench.model.result import Outcome, Status
from dcbench.solvers.base import Task
from dcbench.solvers.centres.domain import Functions, equalities, inequalities
from dcbench.solvers.centres.phases import NO_INTERIOR, Centres, Stop, Walk

#: An equality that is met this closely holds, and objectives this close, relatively, tie.
MET, TIE = 5e-7, 1e-7
NOT_CONVEX = "the search assumes a convex objective and nearly linear equalities"


@dataclass(frozen=True, kw_only=True)
class SignSearch(Centres):
    """Solve with s_j h_j >= 0 by N4MCL0. While some h_j is not zero, turn its sign and solve again.

    A turn that raises the optimum is kept. After a tie, the point moves along the segment between the two
    solutions to h_j = 0. `signs` are the first s_j; by default, those of h at the start.
    An iteration is one turn.
    """

    max_iterations: int = 100
    signs: tuple[int, ...] | None = None
    inner_iterations: int = 200
    stationarity: float | None = 5e-7

    def __post_init__(self) -> None:
        super().__post_init__()
        require(set(self.signs or ()) <= {1, -1}, f"signs must be 1 or -1, not {self.signs}")

    def run(self, task: Task) -> Outcome:
        program, walk = task.program, Walk(self, task, scaled=True)
        walls, h = inequalities(program), equalities(program)
        h = h.positive_at(walk.x) if self.signs is None else h.times(as_vector("signs", self.signs, len(h)))
        if not self._solve(walk, walls | h):
            return Outcome(walk.x, walk.status, message=NO_INTERIOR * (walk.status is Status.STALLED))
        x, status = walk.x, walk.status
        for turn in range(self.max_iterations + 1):
            value, values = program.objective(x), h.relative(x)
            task.monitor.record(x, objective=value, infeasibility=largest(values))
            if largest(values) <= MET:
                return Outcome(x, status, turn, arrays={"signs": h.signs})
            if turn == self.max_iterations:
                break
            j, walk.x = int(values.argmax()), x
            turned = h.times(np.where(np.arange(len(h)) == j, -1.0, 1.0))
            if not self._solve(walk, walls | turned):
                lost = f"no point has the other sign of equality {j}: {NOT_CONVEX}, or there is no solution"
                return Outcome(x, walk.status, turn, message=lost * (walk.status is Status.STALLED))
            rise = (program.objective(walk.x) - value) / max(1.0, abs(value))
            if rise > TIE:
                x, h, status = walk.x, turned, walk.status
            elif rise < -TIE:
                return Outcome(
                    x, Status.STALLED, turn + 1, message=f"a turn lowered the optimum: {NOT_CONVEX}"
                )
            elif (walls | h)(x := _crossing(h, j, x, walk.x)).min() < -MET:
                return Outcome(x, Status.STALLED, turn + 1, message=f"a tie led out of the set: {NOT_CONVEX}")
        return Outcome(x, Status.ITERATION_LIMIT, self.max_iterations)

    def _solve(self, walk: Walk, walls: Functions) -> bool:
        walk.enter(walls)
        if walk.status is not Status.CONVERGED:
            return False
        for _ in walk.descend(walls, Stop(self.inner_iterations, self.tolerance, self.stationarity)):
            pass
        return walk.status not in (Status.TIME_LIMIT, Status.MEMORY_LIMIT)


def _crossing(h: Functions, j: int, positive: Vector, negative: Vector) -> Vector:
    """The point between the two where h_j is zero."""
    step = negative - positive
    if h(positive + step)[j] >= 0:
        return negative
    return positive + brentq(lambda length: h(positive + length * step)[j], 0.0, 1.0, xtol=1e-14) * step
