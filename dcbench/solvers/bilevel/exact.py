"""Global optima of linear bilevel programs, by branching on complementarity."""

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from dcbench.model.arrays import Vector
from dcbench.model.bilevel_kkt import BilevelKKT
from dcbench.model.problem import Problem
from dcbench.model.result import Outcome, Status
from dcbench.numerics.linear_program import WarmLP
from dcbench.numerics.solution import Solution
from dcbench.solvers.base import Task
from dcbench.solvers.branching.frontier import Node, Relaxed
from dcbench.solvers.branching.incumbent import Incumbent
from dcbench.solvers.branching.loop import BranchAndBound, Tree

#: A part of the search says of each complementary pair which member, if any, is held at zero.
OPEN, PRIMAL, DUAL = 0, 1, 2
#: Nodes between two local searches.
SEARCH_EVERY = 32


class _Unbounded(Exception):
    """A part holds only best replies, and the leader's objective is unbounded on it."""


@dataclass(frozen=True, kw_only=True)
class ComplementarityBranching(BranchAndBound):
    """Bound by the leader's LP without the follower's optimality; branch on the pair of largest product.

    The primal and the dual polyhedra share no variable, so each has a small warm LP of its own, and a
    child that fixes a dual keeps its parent's primal point. No bound on the multipliers is needed.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (BilevelKKT,)
    gap: float = 1e-9
    absolute_gap: float = 1e-7

    def tree(self, task: Task, incumbent: Incumbent) -> Tree[Vector]:
        pairs = _Pairs(task, incumbent)
        root = np.full(task.program.partners.size, OPEN, np.int8)
        return Tree(root=root, bound=pairs.bound, branch=pairs.branch, improve=pairs.improve)

    def run(self, task: Task) -> Outcome:
        try:
            return super().run(task)
        except _Unbounded:
            return Outcome(None, Status.UNBOUNDED, message="the leader gains without end along best replies")


class _Pairs:
    def __init__(self, task: Task, incumbent: Incumbent) -> None:
        self._program, self._monitor, self._incumbent = task.program, task.monitor, incumbent
        self._primal, self._dual = WarmLP(task.program.primal), WarmLP(task.program.dual)
        self._cost, self._visits = task.program.c[: task.program.n_primal], 0

    def _lead(self, held: Vector) -> Solution:
        """The leader's best point with these partners at zero."""
        upper = self._program.primal.upper.copy()
        upper[self._program.partners[held]] = 0.0
        self._primal.set_bounds(self._program.primal.lower, upper)
        return self._primal.solve(self._cost, self._monitor.remaining)

    def _prove(self, slacks: Vector, held: Vector) -> Solution:
        """The duals nearest to complementary, with these at zero."""
        self._dual.set_bounds(self._program.dual.lower, np.where(held, 0.0, np.inf))
        return self._dual.solve(slacks, self._monitor.remaining)

    def bound(self, part: Vector, parent: Node[Vector] | None) -> Relaxed:
        """Its `x` is the primal point, None if the LP is unbounded, and its `state` the pair to split."""
        program = self._program
        if parent and part[parent.state] == DUAL:
            x, value = parent.x, parent.bound
        elif (found := self._lead(part == PRIMAL)).status is Status.CONVERGED:
            x, value = found.x, float(self._cost @ found.x + program.constant)
        elif found.status is Status.UNBOUNDED:
            x, value = None, -math.inf
        else:
            return _unsolved(found)
        if value >= self._incumbent.value:
            return Relaxed(value)
        slacks = np.where(part == PRIMAL, 0.0, 1.0 if x is None else np.maximum(x[program.partners], 0.0))
        if (proof := self._prove(slacks, part == DUAL)).status is not Status.CONVERGED:
            return _unsolved(proof)
        products = np.where(part == OPEN, slacks * proof.x, 0.0)
        if products.sum() > program.largest_gap:
            return Relaxed(value, x, int(products.argmax()))
        if x is None:
            raise _Unbounded
        self._incumbent.offer(np.r_[x, proof.x])
        return Relaxed(value)

    def branch(self, node: Node[Vector]) -> list[Vector]:
        if node.state is None:
            return []
        children = [node.part.copy(), node.part.copy()]
        children[0][node.state], children[1][node.state] = PRIMAL, DUAL
        return children

    def improve(self, node: Node[Vector]) -> None:
        """The face complementary to the follower's duals at x holds only best replies: take its best."""
        self._visits += 1
        if node.x is None or self._visits % SEARCH_EVERY != 1:
            return
        proof = self._prove(np.maximum(node.x[self._program.partners], 0.0), np.zeros(node.part.size, bool))
        if proof.status is Status.CONVERGED and (face := self._lead(proof.x > 0)).status is Status.CONVERGED:
            self._incumbent.offer(np.r_[face.x, proof.x])


def _unsolved(found: Solution) -> Relaxed:
    return Relaxed(math.inf if found.status is Status.INFEASIBLE else math.nan)
