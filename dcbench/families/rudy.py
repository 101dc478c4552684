"""The part of the graph generator rudy (G. Rinaldi) that the G-set needs.

Edges are (i, j) with i < j, from 0. The order in which they are listed matters, since random weights
are drawn in it.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import TypeAlias

Edge: TypeAlias = tuple[int, int]
MODULUS = 2**31


class Stream:
    """Knuth's subtractive generator, as the Stanford GraphBase seeds and reads it."""

    def __init__(self, seed: int) -> None:
        self.raw = self._outputs(seed % MODULUS)

    @staticmethod
    def _outputs(seed: int) -> Iterator[int]:
        state, previous, current, rotated = [seed] * 55, seed, 1, seed
        for k in range(1, 55):
            state[21 * k % 55 - 1] = current
            rotated = rotated >> 1 | (rotated & 1) << 30
            previous, current = current, (previous - current - rotated) % MODULUS

        def refresh() -> None:
            for i in range(55):
                state[i] = (state[i] - state[i - 24]) % MODULUS

        for _ in range(5):
            refresh()
        yield from state[-2::-1]
        while True:
            refresh()
            yield from state[::-1]

    def below(self, bound: int) -> int:
        """Uniform on 0, ..., bound - 1."""
        while (value := next(self.raw)) >= MODULUS - MODULUS % bound:
            pass
        return value % bound


@dataclass(frozen=True)
class Graph:
    n: int
    #: The weight of each edge, in listing order.
    weights: dict[Edge, int]


def _listed(n: int, created: dict[Edge, int]) -> Graph:
    """Listing order is by smaller end, the newest edge first."""
    newest_first = reversed(created.items())
    return Graph(n, dict(sorted(newest_first, key=lambda item: item[0][0])))


def _unweighted(n: int, edges: Iterable[Edge]) -> Graph:
    return _listed(n, {(min(edge), max(edge)): 1 for edge in edges})


def random_graph(n: int, percent: float, seed: int) -> Graph:
    stream, count = Stream(seed), int(n * (n - 1) * percent / 200 + 0.5)
    edges: dict[Edge, int] = {}
    while len(edges) < count:
        u, v = stream.below(n), stream.below(n)
        if u != v:
            edges[min(u, v), max(u, v)] = 1
    return _listed(n, edges)


def torus(height: int, width: int) -> Graph:
    n = height * width
    across = [(v, v - v % width + (v + 1) % width) for v in range(n)]
    return _unweighted(n, across + [(v, (v + width) % n) for v in range(n)])


def planar(n: int, percent: float, seed: int) -> Graph:
    """Split random faces of a triangulation, then drop random edges."""
    stream, faces, edges = Stream(seed), [(0, 1, 2)], [(0, 1), (0, 2), (1, 2)]
    for v in range(3, n):
        chosen = stream.below(len(faces))
        a, b, c = faces[chosen]
        edges += [(a, v), (b, v), (c, v)]
        faces[chosen] = a, b, v
        faces += [(a, c, v), (b, c, v)]
    while len(edges) > percent * (3 * (n - 2)) / 100:
        edges[stream.below(len(edges))] = edges[-1]
        edges.pop()
    return _unweighted(n, edges)


def union(first: Graph, second: Graph) -> Graph:
    """An edge of both keeps its first place and the smaller weight."""
    created = dict(first.weights)
    for edge, weight in second.weights.items():
        created[edge] = min(weight, created.get(edge, weight))
    return _listed(first.n, created)


def generate(command: str) -> Graph:
    """Evaluate rudy's arguments, a postfix expression."""
    stack: list[Graph] = []
    words = iter(command.split())

    def whole() -> int:
        return int(next(words))

    def reweigh(factor: int = 1, offset: int = 0, spread: int = 1, seed: int = 0) -> Graph:
        graph, stream = stack.pop(), Stream(seed)
        drawn = (
            (edge, old, stream.below(spread) if spread > 1 else 0) for edge, old in graph.weights.items()
        )
        return Graph(graph.n, {edge: factor * old + offset + draw for edge, old, draw in drawn})

    for word in words:
        match word:
            case "-rnd_graph":
                graph = random_graph(whole(), float(next(words)), whole())
            case "-planar":
                graph = planar(whole(), float(next(words)), whole())
            case "-toroidal_grid_2D":
                graph = torus(whole(), whole())
            case "+":
                graph = union(stack.pop(-2), stack.pop())
            case "-random":
                low, high = whole(), whole()
                graph = reweigh(factor=0, offset=low, spread=high - low + 1, seed=whole())
            case "-times":
                graph = reweigh(factor=whole())
            case "-plus":
                graph = reweigh(offset=whole())
            case _:
                raise ValueError(f"rudy's {word!r} is not supported")
        stack.append(graph)
    (graph,) = stack
    return graph
