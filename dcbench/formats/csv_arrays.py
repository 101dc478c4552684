"""Matrices in CSV: one alone, or several, each under a line that holds its name."""

import re
from itertools import takewhile
from typing import Any

import numpy as np

from dcbench.formats.csv_numbers import plain_numbers
from dcbench.formats.csv_records import Record, records
from dcbench.formats.named_arrays import UNNAMED, is_array_name
from dcbench.formats.numbers import extended, is_number, quoted
from dcbench.formats.text import Source
from dcbench.model.arrays import Matrix
from dcbench.model.errors import InputError, require

MOST_TITLES = 5
_WORDS = ("inf", "infinity", "nan")


def _is_value(cell: str) -> bool:
    return is_number(cell) or cell.lower().lstrip("+-") in _WORDS


def read_csv_arrays(source: Source) -> dict[str, Any]:
    rows, delimiter = records(source)
    if all(len(row.cells) == 1 for row in rows if is_number(row.cells[0].partition(" ")[0])):
        rows = [Record(line, cells[0].split() if len(cells) == 1 else cells) for line, cells in rows]
    plain_numbers(source, rows, delimiter)
    margin = min((len(list(takewhile(lambda cell: not cell, row.cells))) for row in rows), default=0)
    rows = [Record(row.line, row.cells[margin : row.width]) for row in rows]
    labels = [k for k, row in enumerate(rows) if row.width == 1 and is_array_name(row.cells[0].rstrip(":= "))]
    if len(labels) < 2:
        return {UNNAMED: _matrix(source, _without_headings(source, rows))}
    for row in rows[: labels[0]]:
        source.line = row.line
        require(not all(map(_is_value, row.cells)), "these numbers have no name above them")
    arrays: dict[str, Any] = {}
    for begin, end in zip(labels, [*labels[1:], len(rows)], strict=True):
        name, block, source.line = rows[begin].cells[0].rstrip(":= "), rows[begin + 1 : end], rows[begin].line
        require(name not in arrays, f"{quoted(name)} appears twice")
        is_word = name.lower() in ("sense", "name") and len(block) == 1
        arrays[name] = block[0].cells[0] if is_word else _matrix(source, block)
    return arrays


def _matrix(source: Source, rows: list[Record]) -> Matrix:
    require(rows, "there is no row of numbers")
    values, width = [], len(rows[0].cells)
    for source.line, cells in rows:
        if len(cells) != width:
            raise InputError(f"{len(cells)} cells, where line {rows[0].line} has {width}")
        require(all(cells), "a cell is empty: write 0 for a zero")
        values.append(np.array([extended(cell) for cell in cells]))
    source.line = 0
    return np.array(values)


def _without_headings(source: Source, rows: list[Record]) -> list[Record]:
    """Leaves out titles, a header and a first column of labels, but never a row of data with a slip in it."""
    above = list(takewhile(lambda row: not any(map(_is_value, row.cells)), rows[:MOST_TITLES]))
    rows = rows[len(above) :]
    if len(rows) > 1 and _numbers_the_columns(rows[0].cells, rows[1:]):
        above, rows = rows[:1], rows[1:]
    if above and rows and above[-1].width == rows[0].width > 2:
        source.line = above[-1].line
        _check_order([cell.lower() for cell in above[-1].cells])
    # Labels are words, or anything under an empty corner, as pandas and R write them.
    has_corner = bool(above) and not above[-1].cells[0]
    if has_corner or all(
        len(row.cells) > 1 and row.cells[0][:1].isalpha() and not _is_value(row.cells[0]) for row in rows
    ):
        return [Record(line, cells[1:]) for line, cells in rows]
    return rows


def _check_order(names: list[str]) -> None:
    """Columns count by their position, so a header that says otherwise must not be passed over."""
    axes = [match[0] for name in names if (match := re.search(r"[xyz]{2}$|(?<![0-9])[123]{2}$", name))]
    if len(axes) == len(names) == 6:
        require(
            all(pair[0] == pair[1] for pair in axes[:3]),
            "stresses must come in the order xx, yy, zz, then the shears",
        )
        return
    is_program = names[-1] == "c" and names[-2] != "b"
    require(not is_program, "a lone matrix is an LCP [M q]; put the lines Q and c above a program's arrays")
    numbers = [int(match[1]) for name in names[:-1] if (match := re.fullmatch(r"\D*([0-9]{1,9})", name))]
    in_order = "q" not in names[:-1] and numbers == sorted(numbers)
    require(in_order, "the columns of M must be in order, with q last")


def _numbers_the_columns(cells: list[str], below: list[Record]) -> bool:
    """pandas' default header 0, 1, 2 is told from data by its empty corner, its q, or its lack of points."""
    counted = [cell for cell in cells if cell not in ("", "q")]
    if counted != [str(k) for k in range(len(counted))]:
        return False
    if not cells[0]:
        return [row.cells[0] for row in below] == [str(k) for k in range(len(below))]
    return cells[-1] == "q" or not any(cell.lstrip("+-").isdecimal() for row in below for cell in row.cells)
