"""The lines of a file that holds only numbers, such as an edge list."""

import re
from collections.abc import Iterator

from dcbench.formats.numbers import is_number
from dcbench.formats.text import Source

COMMENTS = ("#", "%", "//", "*", "!")
MOST_TITLES = 5
_BLANK_BETWEEN = re.compile(r"[^,\s]\s++[^,\s]")


def numeric_rows(source: Source) -> Iterator[list[str]]:
    """The fields of each line. Titles may come before the first line of numbers, and a heading after it."""
    titles = seen = 0
    for line in source.lines(COMMENTS):
        if not (fields := _fields(line.partition("#")[0])):
            continue
        if seen < 2 and titles < MOST_TITLES and _is_title(fields, seen):
            titles += 1
        else:
            seen += 1
            yield fields


def _fields(line: str) -> list[str]:
    """Blanks separate, or else what a spreadsheet puts between cells."""
    if ";" in line:
        line = line.replace(",", ".").replace(";", ",")
    elif "," not in line or _BLANK_BETWEEN.search(line):
        return line.split()
    line = line.rstrip(", \t")
    return [cell.strip() for cell in line.split(",")] if line else []


def _is_title(fields: list[str], seen: int) -> bool:
    return all(map(str.isidentifier, fields)) if seen else not is_number(fields[0])
