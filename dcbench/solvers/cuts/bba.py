"""Branch and bound for max-cut and 0-1 quadratic programs."""

import math
from collections.abc import Callable
from copy import copy
from dataclasses import dataclass, replace
from typing import ClassVar, Literal

import numpy as np

from dcbench.axes.decompositions.base import Split
from dcbench.axes.decompositions.quadratic import QuadraticSplit
from dcbench.axes.formulations.binary import AT_VERTEX, concave_form
from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.model.binary import TwoValued
from dcbench.model.component import part
from dcbench.model.errors import require
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.result import Outcome, Status
from dcbench.numerics.diagonal_shift import best_shift
from dcbench.numerics.eigen import least_eigenvalue
from dcbench.numerics.matrices import diagonal_matrix
from dcbench.numerics.solution import Solution
from dcbench.solvers.base import Solver, Task
from dcbench.solvers.branching.frontier import Node, Relaxed
from dcbench.solvers.branching.incumbent import Incumbent
from dcbench.solvers.branching.loop import BranchAndBound, Tree
from dcbench.solvers.cuts import kernels
from dcbench.solvers.cuts.bounds import ConvexBound, ConvexBoundWithRows, SemidefiniteBound, face
from dcbench.solvers.cuts.energy import Lattice

#: How far the shifted Hessians stay from singular, relative to the largest coefficient.
MARGIN = 1e-3
ROW_TOLERANCE = 1e-9


@dataclass(frozen=True, kw_only=True)
class BBA(BranchAndBound):
    """Akoa 2005, Algorithms 5.3.1 to 5.3.3: fix the spin that the relaxation leaves nearest to zero (5.5).

    `local` searches the concave form (Q1), on a node's face or on the whole box, from the relaxation's
    minimiser. It does so at every node, at those whose `bound` is below the incumbent, or, as step 5 of
    Algorithm 5.3.3 prints it, at those whose minimiser has a `value` below it.

    The printed step 4 ends at the first integral relaxation, which proves nothing about other nodes.
    `dive` gives that: one descent, with the bound that the open nodes leave.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (TwoValued,)
    gap: float = 0.0
    local: Solver = part("solver", "dca")
    search: Literal["always", "bound", "value", "never"] = "bound"
    domain: Literal["face", "box"] = "face"
    #: The thesis's one shift, the best diagonal shift of the root, or that of every node.
    bound: Literal["eigenvalue", "diagonal", "semidefinite"] = "eigenvalue"
    #: With whole-number data, raise each bound to the next value that the objective can take.
    round_bounds: bool = False
    dive: bool = False

    def __post_init__(self) -> None:
        super().__post_init__()
        require(self.local.applies_to(QuadraticProgram), "local must be a solver of quadratic programs")

    def prepare(self, task: Task) -> Callable[[], Outcome]:
        kernels.compile_all()
        return super().prepare(task)

    def tree(self, task: Task, incumbent: Incumbent) -> Tree[Vector]:
        return _Parts(self, task, incumbent).tree()

    def run(self, task: Task) -> Outcome:
        outcome = BranchAndBound.run(replace(self, selection="depth") if self.dive else self, task)
        if self.dive and outcome.status is Status.STALLED:
            message = f"the dive ended with nodes open, gap {outcome.extras['bound_gap']:.2%}"
            outcome = replace(outcome, message=message)
        return replace(
            outcome, extras={**outcome.extras, "splits_per_variable": outcome.iterations / task.program.n}
        )


def _is_vertex(point: Vector) -> bool:
    return bool(np.abs(point).min() >= 1 - AT_VERTEX)


class VertexSplit(Split):
    """Algorithm 5.2.1: g is linear on a box, so each step goes to a vertex in closed form."""

    def __init__(self, concave: QuadraticProgram, flat: Matrix) -> None:
        self._program, self._flat = concave, flat

    def subgradient(self, x: Vector) -> Vector:
        return -self._program.gradient(x)

    def minimise(self, slope: Vector, seconds: float) -> Solution:
        return Solution(Status.CONVERGED, np.where(slope >= 0, *self._program.box()[::-1]), np.zeros(0))

    def convex_hessian(self, x: Vector, hessian: Matrix) -> Matrix:
        return self._flat


class _Parts:
    """A part is an array with -1 or 1 for each fixed spin, and 0 for each free one."""

    def __init__(self, rules: BBA, task: Task, incumbent: Incumbent) -> None:
        self._rules, self._task, self._incumbent = rules, task, incumbent
        self._spins = spins = task.program.in_spins()
        margin = MARGIN * (largest(spins.Q) or largest(spins.c) or 1.0)
        self._concave, self._flat = concave_form(spins, margin), diagonal_matrix(np.zeros(spins.n))
        self._relax = self._relaxation(margin)
        self._lattice = Lattice.of(spins) if rules.round_bounds else Lattice(0.0, 0.0)
        self._figures = {"searches": 0, "fractional_searches": 0}
        #: The depth that a dive must go on from; infinite once it has ended.
        self._dive_depth = 0.0

    def tree(self) -> Tree[Vector]:
        root = np.zeros(self._spins.n, np.int8)
        return Tree(root=root, bound=self._bound, branch=self._branch, extras=self._figures)

    def _relaxation(self, margin: float) -> Callable[[Vector, Vector], Relaxed]:
        spins, monitor, kind = self._spins, self._task.monitor, self._rules.bound
        if kind == "semidefinite" and not spins.m:
            # The vectors' start changes no proof, so it need not follow the cell's seed.
            return SemidefiniteBound(spins, np.random.default_rng(0), monitor)
        shift: Vector | float
        if kind == "eigenvalue":
            shift = margin - least_eigenvalue(spins.Q)
        else:
            rows, stop = spins.region if spins.m else None, monitor.interruption
            best = best_shift(
                spins.Q, spins.c, spins.lower, spins.upper, signed=True, rows=rows, interrupted=stop
            )
            shift = margin + best
        return ConvexBoundWithRows(spins, shift, monitor) if spins.m else ConvexBound(spins, shift)

    def _bound(self, fixed: Vector, parent: Node[Vector] | None) -> Relaxed:
        if fixed.all():
            vertex = fixed.astype(float)
            self._offer(vertex)
            return Relaxed(math.inf, vertex)  # the incumbent now answers for its one point
        relaxed = self._relax(fixed, np.zeros(fixed.size) if parent is None or parent.x is None else parent.x)
        if relaxed.x is None:
            return relaxed
        bound = self._lattice.raised(relaxed.bound)
        if relaxed.state is not None:
            self._offer(relaxed.state)
        if _is_vertex(relaxed.x) and self._offer(relaxed.x):
            self._dive_depth = math.inf
        if self._is_searched(bound, relaxed.x):
            self._search(fixed if self._rules.domain == "face" else 0 * fixed, relaxed.x)
        elif self._incumbent.x is None:
            self._offer(relaxed.x)
        return Relaxed(bound, relaxed.x)

    def _is_searched(self, bound: float, x: Vector) -> bool:
        match self._rules.search:
            case "bound":
                return bound < self._incumbent.value
            case "value":
                return self._concave.objective(x) < self._incumbent.value
        return self._rules.search == "always"

    def _search(self, fixed: Vector, start: Vector) -> None:
        program = copy(self._concave)
        program.lower, program.upper = face(fixed)
        split = (
            QuadraticSplit(program, self._flat, program.concave)
            if program.m
            else VertexSplit(program, self._flat)
        )
        found = self._rules.local.run(Task(program, start, split, self._task.rng, self._task.monitor.inner()))
        point = start if found.x is None else found.x
        self._figures["searches"] += 1
        self._figures["fractional_searches"] += not _is_vertex(point)
        self._offer(point)

    def _offer(self, point: Vector) -> bool:
        """Offer the nearest vertex, and say whether it meets the rows."""
        program = self._task.program
        x, rows = program.from_spins(np.where(point < 0, -1.0, 1.0)), program.relaxation
        if rows.m:
            values = rows.constraints(x)
            allowed = values.clip(rows.row_lower, rows.row_upper)
            if largest((values - allowed) / np.maximum(1.0, np.abs(allowed))) > ROW_TOLERANCE:
                return False
        self._incumbent.offer(x)
        return True

    def _branch(self, node: Node[Vector]) -> list[Vector]:
        fixed, free = node.part, np.flatnonzero(node.part == 0)
        if self._rules.dive:
            self._dive_depth = node.depth + 1 if node.depth == self._dive_depth else math.inf
        if node.x is None or (self._rules.dive and math.isinf(self._dive_depth)):
            return []
        chosen = free[np.abs(node.x[free]).round(9).argmin()]
        # Without a linear term or rows, -u is as good as u, and the root's two children are mirror images.
        is_mirrored = node.depth == 0 and not self._spins.m and not self._spins.c.any()
        children = [fixed.copy() for _ in range(1 if is_mirrored else 2)]
        for child, sign in zip(children, (1, -1), strict=False):
            child[chosen] = sign
        return children
