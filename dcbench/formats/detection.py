"""Tells a file's format: by content where that is unmistakable, else by name, else by shape."""

import re
from itertools import islice, takewhile

from dcbench.formats import qplib, sdpa
from dcbench.formats.numbers import is_number
from dcbench.formats.rows import numeric_rows
from dcbench.formats.text import Source, plain_name

SUFFIXES = {
    ".mps": "mps",
    ".qps": "mps",
    ".lp": "lp",
    ".qplib": "qplib",
    ".nl": "nl",
    ".dat-s": "sdpa",
    ".sdpa": "sdpa",
    ".mc": "maxcut",
    ".rud": "maxcut",
    ".gset": "maxcut",
    ".sparse": "bqp",
    ".bqp": "bqp",
    ".boxqp": "boxqp",
    ".json": "bilevel",
    ".mtx": "mtx",
    ".mm": "mtx",
    ".npz": "npz",
    ".npy": "npz",
    ".mat": "mat",
    ".csv": "csv",
    ".tsv": "csv",
}
SAMPLED = 12
_MAGIC = {b"PK\x03\x04": "npz", b"\x93NUMPY": "npz", b"MATLAB 5.0": "mat", b"MATLAB 7.3": "mat"}
_NL = re.compile(r"[gb][0-9]+(\s+[0-9]\S*)*\s*(#.*)?", re.IGNORECASE)
_LP = re.compile(r"(min|max)(imi[sz]e|imum)?\b", re.IGNORECASE)
_LP_SECTION = re.compile(
    r"^[ \t]*+(subject to|such that|s\.?t\.?|bounds|end)\b", re.IGNORECASE | re.MULTILINE
)


def detect(source: Source) -> str | None:
    """A key of `reading.READERS`, or `edges` for a list that may be a graph or a matrix."""
    try:
        return _signature(source) or SUFFIXES.get(plain_name(source.path).suffix.lower()) or _shape(source)
    finally:
        source.line = 0


def _signature(source: Source) -> str | None:
    for magic, name in _MAGIC.items():
        if source.data.startswith(magic):
            return name
    if re.match(rb"b[0-9]+[ \t][^\n]*\n\s*[0-9]+ [0-9]+ [0-9]+", source.data[:500]):
        return "nl"
    if plain_name(source.path).suffix.lower() in (".npz", ".npy", ".mat"):
        return None
    if source.text[:200].lstrip().lower().startswith("%%matrixmarket"):
        return "mtx"
    lines = [line.strip()[:200] for line in islice(source.lines(("*", "#", "\\", "%", "!")), SAMPLED)]
    words = [line.split()[0].upper() for line in lines]
    if len(lines) > 2 and qplib.TYPE.fullmatch(words[1]) and _LP.match(words[2]):
        return "qplib"
    if len(lines) > 9 and _NL.fullmatch(lines[0]) and len(list(takewhile(is_number, lines[1].split()))) > 4:
        return "nl"
    if "ROWS" in map(str.upper, lines) and words[0] in ("NAME", "ROWS", "OBJSENSE", "OBJNAME"):
        return "mps"
    if lines and _LP.match(lines[0]) and _LP_SECTION.search(source.text):
        return "lp"
    return "bilevel" if lines and lines[0].startswith("{") and '"lower_objective"' in source.text else None


def _shape(source: Source) -> str | None:
    if _is_sdpa(source):
        return "sdpa"
    rows = list(islice(numeric_rows(source), 3))
    widths = [len(row) for row in rows]
    if not rows or not all(map(is_number, rows[0])):
        return None
    if widths[0] == 1 and len(rows) > 1:
        return "boxqp"
    if widths[0] == 2 and (widths[1:2] in ([2], [3]) or len(rows) == 1):
        return "edges"
    return "csv" if widths[0] > 2 and len(set(widths)) == 1 else None


def _is_sdpa(source: Source) -> bool:
    """Two lines of one number each, and further down a line of five."""
    lines = (line.translate(sdpa.SEPARATORS).split() for line in source.lines(sdpa.COMMENTS))
    widths = (len(list(takewhile(is_number, fields))) for fields in lines)
    return list(islice(widths, 2)) == [1, 1] and 5 in islice(widths, 2, None)
