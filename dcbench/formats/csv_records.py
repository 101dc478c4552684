"""Splits a CSV file as a spreadsheet of any country saves it."""

import csv
import re
from collections.abc import Iterator
from itertools import groupby, islice
from typing import NamedTuple

from dcbench.formats.text import Source
from dcbench.model.errors import InputError

#: In order of preference: a file with semicolons may have commas in every line.
DELIMITERS = "\t;,|"
SAMPLED = 50
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*', re.IGNORECASE)


class Record(NamedTuple):
    line: int
    cells: list[str]

    @property
    def width(self) -> int:
        """The number of cells, without the empty ones at the end."""
        return next((k for k in range(len(self.cells), 0, -1) if self.cells[k - 1]), 0)


def _split(source: Source, delimiter: str) -> Iterator[Record]:
    first = 0

    def lines() -> Iterator[str]:
        nonlocal first
        for line in source.lines(blank=True):
            if (
                first
                or not (line.lstrip().startswith("#") or _DECLARED.fullmatch(line))
                or line[:2] == "#" + delimiter
            ):
                first = first or source.line
                yield line + "\n"

    try:
        for cells in csv.reader(lines(), delimiter=delimiter, skipinitialspace=True):
            record, first = Record(first, [cell.strip() for cell in cells]), 0
            if any(record.cells):
                yield record
    except csv.Error as error:
        raise source.error_at(first, f"not valid CSV ({error}); is a quotation mark left open?") from None


def _evenness(source: Source, delimiter: str) -> int:
    """The longest run of records that the delimiter cuts into the same number of cells."""
    try:
        widths = [len(record.cells) for record in islice(_split(source, delimiter), SAMPLED)]
    except InputError:
        return 0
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
    if found and any("\n" in cell for cell in found[-1].cells) and source.text.count('"') % 2:
        raise source.error_at(found[-1].line, "a quotation mark is never closed")
    source.line = 0
    return found, delimiter
