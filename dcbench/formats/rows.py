"""The lines of a file that holds only numbers, such as an edge list."""

from collections.abc import Iterator

from dcbench.formats.numbers import is_number
from dcbench.formats.text import Source

COMMENTS = ("#", "%", "//", "*", "!")
MOST_TITLES = 5


def numeric_rows(source: Source) -> Iterator[list[str]]:
    """The fields of each line, from the first that holds only numbers. A few titles may come before it."""
    titles = 0
    for line in source.lines(COMMENTS):
        fields = line.partition("#")[0].split()
        if titles < MOST_TITLES and not all(map(is_number, fields)):
            titles += 1
        else:
            titles = MOST_TITLES
            yield fields
