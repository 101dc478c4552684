"""Splits a CSV file as a spreadsheet of any country saves it."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import chain, groupby, islice
from typing import NamedTuple

from dcbench.formats.text import Source
from dcbench.model.errors import InputError

#: In order of preference: a file with semicolons may have commas in every line.
DELIMITERS = "\t;,|"
SAMPLED = 50
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*', re.IGNORECASE)
#: First cells that begin with # and are data: a heading, a rank, a spreadsheet's error such as #DIV/0!.
_NO_COMMENT = re.compile(r"\s*#(?:[0-9]*|N/A|[A-Z/0]+[!?])")


class Record(NamedTuple):
    line: int
    cells: list[str]

    @property
    def width(self) -> int:
        """The number of cells, without the empty ones at the end."""
        return next((k for k in range(len(self.cells), 0, -1) if self.cells[k - 1]), 0)


def _is_remark(line: str, delimiter: str) -> bool:
    if line.lstrip().startswith("#"):
        return not _NO_COMMENT.fullmatch(line.partition(delimiter)[0]) or delimiter not in line
    return line.startswith("```") or bool(_DECLARED.fullmatch(line))


def _split(source: Source, delimiter: str) -> Iterator[Record]:
    lines = source.lines(blank=True)
    for line in lines:
        if _is_remark(line, delimiter):
            continue
        first = source.line
        cells = _quoted(source, chain([line], lines), delimiter) if '"' in line else line.split(delimiter)
        if any(cells := [cell.strip() for cell in cells]):
            yield Record(first, cells)


def _quoted(source: Source, lines: Iterator[str], delimiter: str) -> list[str]:
    """One record, which may go on over several lines."""
    unclosed = partial(
        source.error_at, source.line, "a quotation mark is never closed, or its cell is too long"
    )

    def continued() -> Iterator[str]:
        yield from (line + "\n" for line in lines)
        raise unclosed()

    try:
        return next(csv.reader(continued(), delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        raise unclosed() from None


def _evenness(source: Source, delimiter: str) -> int:
    """The longest run of records that the delimiter cuts into the same number of cells."""
    widths = []
    with suppress(InputError):
        for record in islice(_split(source, delimiter), SAMPLED):
            widths.append(len(record.cells))
    return max((len(list(run)) for width, run in groupby(widths) if width > 1), default=0)


def delimiter_of(source: Source) -> str:
    if declared := _DECLARED.fullmatch(source.text[:200].partition("\n")[0]):
        if declared[1] not in DELIMITERS:
            raise source.error_at(1, f"{declared[1]!r} cannot separate cells")
        return declared[1]
    scores = {delimiter: _evenness(source, delimiter) for delimiter in DELIMITERS}
    return max(DELIMITERS, key=scores.__getitem__) if any(scores.values()) else ","


def records(source: Source) -> tuple[list[Record], str]:
    """The records that are not blank or comments, with cells trimmed, and the delimiter."""
    delimiter = delimiter_of(source)
    found = list(_split(source, delimiter))
    source.line = 0
    return found, delimiter
