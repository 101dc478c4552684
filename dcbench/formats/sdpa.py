"""SDPA sparse files: minimise c'x with x_1 F_1 + ... + x_m F_m - F_0 positive semidefinite."""

from collections.abc import Iterator
from itertools import takewhile

import numpy as np

from dcbench.formats.draft import unsupported
from dcbench.formats.entries import Entries
from dcbench.formats.limits import check_dimension, check_size
from dcbench.formats.numbers import dimension, index, integer, is_number, number, quoted
from dcbench.formats.text import Source
from dcbench.model.errors import InputError, require
from dcbench.model.problem import Problem
from dcbench.model.semidefinite import SemidefiniteProgram

COMMENTS = ('"', "*", "#", "%")
SEPARATORS = str.maketrans("{}(),=", "      ")


def _rows(source: Source) -> Iterator[list[str]]:
    for line in source.lines():
        line = line.lstrip()
        if line[:8].upper() in ("*INTEGER", "*RANK1") and len(line.split()) == 1:
            # An extension that is written as a comment, and changes the problem.
            raise unsupported("integer variables and rank constraints", line.strip())
        if not line.startswith(COMMENTS) and (fields := line.translate(SEPARATORS).split()):
            yield fields


def _header(rows: Iterator[list[str]], size: int, what: str) -> list[str]:
    """`size` numbers, on one line or several. Words may follow the last."""
    found: list[str] = []
    for fields in rows:
        found += (numbers := list(takewhile(is_number, fields)))
        if len(found) == size:
            return found
        require(len(found) < size, f"{len(found)} numbers where {what} needs {size}")
        if len(numbers) < len(fields):
            raise InputError(f"{quoted(fields[len(numbers)])} is not a number, and {what} needs {size}")
    raise InputError(f"the file ends within {what}: it is truncated")


def read_sdpa(source: Source) -> Problem:
    rows = _rows(source)
    m = dimension(_header(rows, 1, "the number of variables")[0], "variables", 1)
    count = dimension(_header(rows, 1, "the number of blocks")[0], "blocks", 1)
    blocks = [integer(token, "a block size") for token in _header(rows, count, "the list of block sizes")]
    require(all(blocks), "a block has size 0")
    order = check_dimension(sum(map(abs, blocks)), "rows in the blocks")
    check_size(8 * sum(k * (k + 1) // 2 if k > 0 else -k for k in blocks))
    c = [number(token) for token in _header(rows, m, "the cost vector")]
    firsts = np.cumsum([0, *map(abs, blocks)])
    offsets = firsts.tolist()
    # All the matrices lie along the diagonal of one, so that a single check finds repeated entries.
    entries = Entries(source)
    for fields in rows:
        if len(fields) != 5 and (len(fields) < 5 or not fields[5].startswith(COMMENTS)):
            raise InputError(f"expected `matrix block i j value`, found {quoted(' '.join(fields))}")
        matrix, block = index(fields[0], m + 1, "matrix", 0), index(fields[1], count, "block")
        i, j = index(fields[2], abs(blocks[block]), "row"), index(fields[3], abs(blocks[block]), "column")
        if blocks[block] < 0 and i != j:
            raise InputError(f"block {block + 1} is diagonal, but the entry is at ({i + 1}, {j + 1})")
        corner = matrix * order + offsets[block]
        entries.add(corner + i, corner + j, number(fields[4]))
    entries.refuse_repeats(lambda i, _: f"an entry of matrix {i // order}", mirrored=True)
    row, column, values, _ = entries.arrays()
    matrices, row, column = row // order, row % order, column % order
    last = matrices.max(initial=0)
    require(last == m, f"matrix {m} has no entries: the file is truncated after matrix {last}")
    source.line = 0
    which = np.searchsorted(firsts, row, side="right") - 1
    places = row - firsts[which], column - firsts[which]
    return SemidefiniteProgram.from_entries(c, blocks, matrices, which, *places, values)
