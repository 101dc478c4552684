"""Rewrites the numbers of a CSV file with a decimal point and no grouping. The digits stay as printed."""

import re

from dcbench.formats.csv_records import Record
from dcbench.formats.numbers import quoted
from dcbench.formats.text import Source

_EXPONENT = r"(?:[eEdD][+-]?\d+)?%?"
_LEADING = r"[+-]?[1-9]\d{0,2}"
_COMMA = re.compile(rf"[+-]?\d*,\d+{_EXPONENT}")
_POINT = re.compile(rf"[+-]?\d*\.\d+{_EXPONENT}")
#: 1,234 and 1.234 are a thousand in one country and a little over one in the next.
_EITHER = re.compile(rf"{_LEADING}[.,]\d\d\d")
_GROUPED = re.compile(rf"{_LEADING}([ .,'’])\d\d\d(?:\1\d\d\d)*(?:(?!\1)[.,]\d+)?")
_FORTRAN = re.compile(r"[+-]?(?:(?:\d+\.\d*|\.\d+)[dD][+-]?|\d+[dD][+-])\d+")
_SUSPECT = re.compile(r"\d[, '’dD]|,\d|\.[dD]|\.\d\d\d\.")


def plain_numbers(source: Source, rows: list[Record], delimiter: str) -> None:
    """Changes the cells in place. A number that could be read in two ways is an error."""
    suspects = [
        (row, k)
        for row in rows
        if _SUSPECT.search(";".join(row.cells))
        for k, cell in enumerate(row.cells)
        if _SUSPECT.search(cell)
    ]
    commas = [row.cells[k] for row, k in suspects if _COMMA.fullmatch(row.cells[k])]
    pointed = _columns_with_points(rows) if commas else set()
    # Between commas and among decimal points, a quoted "4,10" is a list.
    lists = delimiter == "," and bool(pointed)
    if commas:
        proved = not lists and any(not _EITHER.fullmatch(cell) for cell in commas)
        _check_marks(source, rows, delimiter == ";" or proved, pointed)
    for row, k in suspects:
        cell = row.cells[k]
        if _COMMA.fullmatch(cell) and not lists:
            cell = cell.replace(",", ".")
        elif grouped := _GROUPED.fullmatch(cell):
            cell = cell.replace(grouped[1], "").replace(",", ".")
        row.cells[k] = cell.lower().replace("d", "e") if _FORTRAN.fullmatch(cell) else cell


def _columns_with_points(rows: list[Record]) -> set[int]:
    cells = (pair for row in rows for pair in enumerate(row.cells))
    return {k for k, cell in cells if _POINT.fullmatch(cell) and not _EITHER.fullmatch(cell)}


def _check_marks(source: Source, rows: list[Record], comma_is_decimal: bool, pointed: set[int]) -> None:
    for row in rows:
        for k, cell in enumerate(row.cells):
            if _EITHER.fullmatch(cell) and ("," in cell) != (comma_is_decimal and k not in pointed):
                cause = f"{quoted(cell)} may be a decimal or a thousand: use one decimal mark and no grouping"
                raise source.error_at(row.line, cause)
