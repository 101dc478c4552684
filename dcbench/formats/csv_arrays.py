"""Matrices in CSV: one alone, or several, each under a line that holds its name."""

from itertools import takewhile
from typing import Any

import numpy as np

from dcbench.formats.csv_numbers import plain_numbers
from dcbench.formats.csv_records import Record, records
from dcbench.formats.named_arrays import UNNAMED, is_array_name
from dcbench.formats.numbers import extended, is_number, quoted
from dcbench.formats.text import Source
from dcbench.model.arrays import Matrix
from dcbench.model.errors import require

MOST_TITLES = 5
_WORDS = ("inf", "infinity", "nan")


def _is_value(cell: str) -> bool:
    return is_number(cell) or cell.lower().lstrip("+-") in _WORDS


def read_csv_arrays(source: Source) -> dict[str, Any]:
    rows, delimiter = records(source)
    if all(len(row.cells) == 1 for row in rows if is_number(row.cells[0].partition(" ")[0])):
        rows = [Record(line, cells[0].split() if len(cells) == 1 else cells) for line, cells in rows]
    plain_numbers(source, rows, delimiter)
    rows = [Record(row.line, row.cells[: row.width]) for row in rows]
    labels = [k for k, row in enumerate(rows) if row.width == 1 and is_array_name(row.cells[0].rstrip(":= "))]
    if len(labels) < 2:
        return {UNNAMED: _matrix(source, rows)}
    for row in rows[: labels[0]]:
        source.line = row.line
        require(not all(map(_is_value, row.cells)), "these numbers have no name above them")
    arrays: dict[str, Any] = {}
    for begin, end in zip(labels, [*labels[1:], len(rows)], strict=True):
        name, block, source.line = rows[begin].cells[0].rstrip(":= "), rows[begin + 1 : end], rows[begin].line
        require(name not in arrays, f"{quoted(name)} appears twice")
        is_word = name.lower() in ("sense", "name") and len(block) == 1
        arrays[name] = block[0].cells[0] if is_word else _matrix(source, block, titles=False)
    return arrays


def _matrix(source: Source, rows: list[Record], *, titles: bool = True) -> Matrix:
    """Titles, a header and a first column of labels are left out."""
    above = list(takewhile(_is_heading, rows[:MOST_TITLES])) if titles else []
    rows = rows[len(above) :]
    require(rows, "there is no row of numbers")
    # Labels are words, or anything under an empty corner, as pandas and R write them.
    labelled = not any(_is_value(row.cells[0]) for row in rows) or bool(above and not above[-1].cells[0])
    values = []
    for line, cells in rows:
        source.line = line
        require(
            len(cells) == rows[0].width, f"{len(cells)} cells, where line {rows[0].line} has {rows[0].width}"
        )
        require(all(cells[labelled:]), "a cell is empty: write 0 for a zero")
        values.append(np.array([extended(cell) for cell in cells[labelled:]]))
    source.line = 0
    return np.array(values)


def _is_heading(row: Record) -> bool:
    """A row of data with a slip in one cell must not pass for a heading."""
    numbers = sum(map(_is_value, row.cells[1:]))
    return not row.cells[0] or (not _is_value(row.cells[0]) and numbers == 0) or _counts_columns(row)


def _counts_columns(row: Record) -> bool:
    return row.width > 2 and row.cells[-1] == "q" and all(map(str.isdecimal, row.cells[:-1]))
