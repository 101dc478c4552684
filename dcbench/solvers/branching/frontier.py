"""The open nodes of a search."""

import heapq
import itertools
import math
import sys
from dataclasses import dataclass, fields, is_dataclass
from typing import Any, Generic, TypeVar

import numpy as np

from dcbench.model.arrays import Vector

Part = TypeVar("Part")
#: The heap's tuple and slot, with the allocator's rounding.
ENTRY_BYTES = 256


@dataclass(frozen=True, eq=False, slots=True)
class Relaxed:
    """What bounding says of one part of the feasible set."""

    #: A proved lower bound: inf if the part is empty, -inf if nothing is known.
    bound: float
    #: The relaxation's minimiser, if there is one.
    x: Vector | None = None
    #: Whatever else the branching rule or a child's warm start needs.
    state: Any = None


@dataclass(frozen=True, eq=False, slots=True)
class Node(Generic[Part]):
    part: Part
    bound: float
    x: Vector | None
    state: Any
    depth: int


def size_of(value: Any) -> int:
    """The bytes that a node holds. Shared arrays count for each holder, so it errs on the high side."""
    if isinstance(value, np.ndarray):
        return 128 + value.nbytes
    if isinstance(value, tuple | list):
        return sys.getsizeof(value) + sum(map(size_of, value))
    if is_dataclass(value):
        return 128 + sum(size_of(getattr(value, field.name)) for field in fields(value))
    return sys.getsizeof(value)


class Frontier(Generic[Part]):
    """Serves the node of least bound, or with `depth_first` the deepest."""

    def __init__(self, depth_first: bool) -> None:
        self._depth_first = depth_first
        self._heap: list[tuple[int, float, int, int, Node[Part]]] = []
        self._order = itertools.count()
        self.bytes = 0

    def __len__(self) -> int:
        return len(self._heap)

    def push(self, node: Node[Part]) -> None:
        size = ENTRY_BYTES + size_of(node)
        self.bytes += size
        # Among equal bounds the newest goes first, which keeps the next subproblem near the last.
        entry = (-node.depth * self._depth_first, node.bound, -next(self._order), size, node)
        heapq.heappush(self._heap, entry)

    def pop(self) -> Node[Part]:
        *_, size, node = heapq.heappop(self._heap)
        self.bytes -= size
        return node

    def least_bound(self) -> float:
        candidates = self._heap if self._depth_first else self._heap[:1]
        return min((entry[1] for entry in candidates), default=math.inf)
