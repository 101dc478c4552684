"""The one branch-and-bound loop."""

import math
from abc import abstractmethod
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, Literal

import psutil

from dcbench.model.errors import require
from dcbench.model.result import Outcome, Status
from dcbench.solvers.base import Solver, Task
from dcbench.solvers.branching.frontier import Frontier, Node, Part, Relaxed
from dcbench.solvers.branching.incumbent import Incumbent

MEGABYTE = 2**20
#: The open nodes may take this share of the memory that is free when the search begins.
FRONTIER_SHARE = 0.8


@dataclass(frozen=True, kw_only=True)
class Tree(Generic[Part]):
    """The parts of one search. A `Part` is any subset of the feasible set: a box, fixed variables, ..."""

    root: Part
    #: Bounds a part, given its parent (None at the root). An inexact solve must still give a true bound.
    bound: Callable[[Part, Node[Part] | None], Relaxed]
    #: Parts that cover the node's. With none the node is closed, and its bound stays in the final one.
    branch: Callable[[Node[Part]], Iterable[Part]]
    #: The local search. It sees each node that may hold a better point, and offers points to the incumbent.
    improve: Callable[[Node[Part]], object] = lambda node: None
    #: A reason of the method's own to end the search now, if it has one.
    stop: Callable[[], Status | None] = lambda: None
    #: Runs once after the search, to polish the incumbent.
    finish: Callable[[], object] = lambda: None
    #: Further figures for the runs, read at the end.
    extras: Mapping[str, float | str] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class BranchAndBound(Solver):
    """Split the node of least bound until none can beat the incumbent by more than the tolerance.

    The tolerance is the larger of `absolute_gap` and `gap` times the incumbent's size. An iteration is
    one split. However the search ends, `bound` is the least bound of any part not split.
    """

    gap: float = 1e-4
    absolute_gap: float = 1e-6
    max_iterations: int = 1_000_000
    selection: Literal["best", "depth"] = "best"

    def __post_init__(self) -> None:
        require(0 <= self.gap < 1, f"gap must be in [0, 1), not {self.gap}")
        require(self.absolute_gap >= 0, f"absolute_gap must not be negative, not {self.absolute_gap}")
        require(self.max_iterations >= 0, f"max_iterations must not be negative, not {self.max_iterations}")

    @abstractmethod
    def tree(self, task: Task, incumbent: Incumbent) -> Tree[Any]:
        """The parts for this program. It raises `InputError` for one outside the method's assumptions."""

    def cutoff(self, value: float) -> float:
        """The bound from which a part cannot beat an incumbent of this value by more than the tolerance."""
        return value if math.isinf(value) else value - max(self.absolute_gap, self.gap * abs(value))

    def run(self, task: Task) -> Outcome:
        incumbent = Incumbent(task.program.objective, task.monitor)
        return _Search(self, self.tree(task, incumbent), incumbent, task).run()


def relative_gap(value: float, bound: float) -> float:
    if not (math.isfinite(value) and math.isfinite(bound)):
        return math.nan
    return abs(value - bound) / max(1.0, abs(value))


class _Search(Generic[Part]):
    def __init__(self, rules: BranchAndBound, tree: Tree[Part], incumbent: Incumbent, task: Task) -> None:
        self._rules, self._tree, self._incumbent, self._monitor = rules, tree, incumbent, task.monitor
        self._frontier: Frontier[Part] = Frontier(rules.selection == "depth")
        self._least_closed = math.inf
        self._iterations = self._nodes = self._restarts = self._most_open = 0
        self._room = math.inf
        if (limit := task.monitor.memory_limit) is not None:
            self._room = FRONTIER_SHARE * (limit * MEGABYTE - psutil.Process().memory_info().rss)

    def run(self) -> Outcome:
        self._visit(self._tree.root, None)
        self._record()
        while (status := self._reason_to_stop()) is None:
            node = self._frontier.pop()
            parts = list(self._tree.branch(node)) if self._is_promising(node) else []
            if not parts:
                self._least_closed = min(self._least_closed, node.bound)
                continue
            self._iterations += 1
            for part in parts:
                self._visit(part, node)
            self._record()
        self._tree.finish()
        return self._outcome(status)

    def _is_promising(self, node: Node[Part]) -> bool:
        return node.bound < self._rules.cutoff(self._incumbent.value)

    def _visit(self, part: Part, parent: Node[Part] | None) -> None:
        improvements = self._incumbent.improvements
        relaxed = self._tree.bound(part, parent)
        inherited, depth = (parent.bound, parent.depth + 1) if parent else (-math.inf, 0)
        bound = relaxed.bound if relaxed.bound > inherited else inherited  # NaN inherits too
        node = Node(part, bound, relaxed.x, relaxed.state, depth)
        if bound < self._incumbent.value:
            self._tree.improve(node)
        self._nodes += 1
        self._restarts += self._incumbent.improvements > improvements
        if self._is_promising(node):
            self._frontier.push(node)
            self._most_open = max(self._most_open, len(self._frontier))
        else:
            self._least_closed = min(self._least_closed, bound)

    def _bound(self) -> float:
        return min(self._frontier.least_bound(), self._least_closed, self._incumbent.value)

    def _reason_to_stop(self) -> Status | None:
        cutoff = self._rules.cutoff(self._incumbent.value)
        if self._bound() >= cutoff:
            return Status.INFEASIBLE if self._incumbent.x is None else Status.CONVERGED
        if status := self._monitor.interruption() or self._tree.stop():
            return status
        if self._frontier.least_bound() >= cutoff:
            return Status.STALLED
        if self._iterations >= self._rules.max_iterations:
            return Status.ITERATION_LIMIT
        return Status.MEMORY_LIMIT if self._frontier.bytes > self._room else None

    def _record(self) -> None:
        figures = {"objective": self._incumbent.value, "bound": self._bound()}
        known = {name: value if math.isfinite(value) else math.nan for name, value in figures.items()}
        self._monitor.record(self._incumbent.x, **known, nodes=self._nodes, open_nodes=len(self._frontier))

    def _outcome(self, status: Status) -> Outcome:
        best, bound = self._incumbent, self._bound()
        gap = relative_gap(best.value, bound)
        extras = {
            "bound_gap": gap,
            "nodes": self._nodes,
            "most_open_nodes": self._most_open,
            "restarts": self._restarts,
            "found_seconds": best.found_seconds,
        }
        message = ""
        if status not in (Status.CONVERGED, Status.INFEASIBLE):
            left = f"a gap of {100 * gap:.3g}%" if math.isfinite(gap) else "no finite gap"
            message = f"{status.replace('_', ' ')} after {self._nodes} nodes, with {left}"
        return Outcome(
            best.x,
            status,
            self._iterations,
            bound=bound if math.isfinite(bound) else None,
            multipliers=best.multipliers,
            message=message,
            extras=extras | dict(self._tree.extras),
        )
