"""Edge lists, `n m` and then m lines `i j w`: the graphs of the G-set and Biq Mac, and Biq Mac's matrices."""

import numpy as np

from dcbench.formats.entries import Entries
from dcbench.formats.numbers import count, dimension, index, number, quoted
from dcbench.formats.rows import numeric_rows
from dcbench.formats.text import Source
from dcbench.model.arrays import Matrix
from dcbench.model.binary import BinaryQuadraticProgram
from dcbench.model.errors import InputError, require
from dcbench.model.maxcut import MaxCut
from dcbench.model.problem import Problem

#: How the names of Biq Mac's binary programs begin.
_BINARY_NAMES = ("bqp", "gka", "be100", "be120", "be150", "be200", "be250")


def read_maxcut(source: Source) -> Problem:
    return MaxCut(_read(source)[0])


def read_bqp(source: Source) -> Problem:
    """Minimise x'Qx over binary x: an entry off the diagonal counts twice."""
    return _binary(_read(source)[0])


def read_either(source: Source) -> Problem:
    """A graph has no loops and a binary program has a diagonal. Where the name disagrees, nobody can tell."""
    matrix, loop = _read(source)
    named = source.path.name.lower().startswith(_BINARY_NAMES)
    if bool(loop) != named:
        clue = "an entry joins a vertex to itself" if loop else "the name suggests a binary program"
        cause = f"{clue}, so this may be a graph or a matrix: set format to maxcut or bqp"
        raise source.error_at(loop, cause)
    return _binary(matrix) if named else MaxCut(matrix)


def _binary(Q: Matrix) -> Problem:
    return BinaryQuadraticProgram(2 * Q, np.zeros(Q.shape[0]))


def _read(source: Source) -> tuple[Matrix, int]:
    """The symmetric matrix, and the line of its first diagonal entry or 0."""
    rows = numeric_rows(source)
    header = next(rows, [])
    require(len(header) == 2, "an edge list begins with the numbers of vertices and of edges")
    n, m = dimension(header[0], "vertices", 1), count(header[1], "edges")
    entries, width = Entries(source), 0
    for fields in rows:
        width = width or len(fields)
        if len(fields) != width or width not in (2, 3):
            raise InputError(
                f"expected an edge `i j{'' if width == 2 else ' w'}`, found {quoted(' '.join(fields))}"
            )
        if len(entries) == m:
            raise InputError(f"more edges than the {m} that the header announces")
        i, j = index(fields[0], n + 1, "vertex", 0), index(fields[1], n + 1, "vertex", 0)
        entries.add(i, j, number(fields[2]) if width == 3 else 1.0)
    require(len(entries) == m, f"the file ends after {len(entries)} of the {m} edges: it is truncated")
    entries.refuse_repeats(lambda i, j: f"the edge ({i}, {j})", mirrored=True)
    tails, heads, _, lines = entries.arrays()
    zero, last = lines[np.minimum(tails, heads) == 0], lines[np.maximum(tails, heads) == n]
    if zero.size and last.size:
        cause = (
            f"vertices 0 and {n} (line {last[0]}) both occur: number them from 1 to {n} or from 0 to {n - 1}"
        )
        raise source.error_at(zero[0], cause)
    source.line = 0
    kept = slice(0, n) if zero.size else slice(1, n + 1)
    return entries.symmetric(n + 1)[kept, kept], int(next(iter(lines[tails == heads]), 0))
