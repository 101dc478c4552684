"""The header and the fields of an AMPL .nl file, in text or in binary (Gay 2005, "Writing .nl files")."""

import math
import struct
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

from dcbench.formats.draft import unsupported
from dcbench.formats.numbers import count, dimension, extended, integer, number, quoted
from dcbench.formats.text import Source
from dcbench.model.arrays import Vector
from dcbench.model.errors import InputError, require

HEADER_LINES = 10
#: How many numbers each line of the header needs, after the first line.
_LEAST = (3, 2, 2, 2, 2, 2, 2, 2, 5)


class Stream(Protocol):
    """Fields are asked for by code: i an integer, h a short one, d a number, b a bound, s a name."""

    def letter(self) -> str:
        """The character that begins the next record; empty at the end of the file."""

    def rest(self, codes: str) -> list[Any]:
        """The fields that follow the letter."""

    def record(self, codes: str) -> list[Any]:
        """The fields of a record that has no letter."""


class _Text:
    def __init__(self, source: Source) -> None:
        self.lines, self.pending = source.lines(("#",)), ""

    def letter(self) -> str:
        line = next(self.lines, "").lstrip()
        self.pending = line[1:]
        return line[:1]

    def rest(self, codes: str) -> list[Any]:
        fields = self.pending.partition("#")[0].split()
        if len(fields) != len(codes):
            raise InputError(f"expected {len(codes)} fields, found {quoted(self.pending.strip())}")
        return [_PARSERS[code](token) for code, token in zip(codes, fields, strict=True)]

    def record(self, codes: str) -> list[Any]:
        self.pending = next(self.lines, "")
        require(self.pending, "the file ends within a segment: it is truncated")
        return self.rest(codes)


def _whole(token: str) -> int:
    return integer(token, "an index or a count")


_PARSERS: dict[str, Any] = {"i": _whole, "h": _whole, "d": number, "b": extended, "s": str}


class _Binary:
    def __init__(self, data: bytes, order: str) -> None:
        self.data, self.position = data, 0
        self.layouts = {
            code: struct.Struct(order + kind) for code, kind in zip("ihdbs", "ihddi", strict=True)
        }

    def _bytes(self, size: int) -> bytes:
        self.position += size
        require(size >= 0 and self.position <= len(self.data), "the binary data is truncated")
        return self.data[self.position - size : self.position]

    def _field(self, code: str) -> Any:
        (value,) = self.layouts[code].unpack(self._bytes(self.layouts[code].size))
        if math.isnan(value) or (code == "d" and math.isinf(value)):
            raise InputError(f"the binary data holds {value} where a number is needed")
        return self._bytes(value).decode("latin-1") if code == "s" else value

    def letter(self) -> str:
        return self._bytes(1).decode("latin-1") if self.position < len(self.data) else ""

    def rest(self, codes: str) -> list[Any]:
        return [self._field(code) for code in codes]

    record = rest


@dataclass(frozen=True)
class Header:
    n: int
    m: int
    objectives: int
    #: Entries of the Jacobian and of the objective's gradient.
    entries: tuple[int, int]
    defined: int
    #: Where each group of variables ends, and how many integers it ends with.
    groups: list[tuple[int, int]]

    def integer(self) -> Vector:
        mask = np.zeros(self.n, bool)
        for end, size in self.groups:
            mask[end - size : end] = True
        return mask


def opened(source: Source) -> tuple[Header, Stream]:
    binary = source.data[:1] == b"b"
    if binary:
        *head, body = source.data.split(b"\n", HEADER_LINES)
        source.text = b"\n".join(head).decode("latin-1")
    text = _Text(source)
    require(text.letter() in ("g", "b"), "an .nl file begins with g (text) or b (binary)")
    rows: list[list[int]] = []
    for least in _LEAST:
        fields = next(text.lines, "").partition("#")[0].split()
        require(len(fields) >= least, f"this line of the header needs {least} numbers: it is truncated")
        if not rows:
            dimension(fields[0], "variables", 1), dimension(fields[1], "constraints")
        rows.append([count(token, "things that the header counts") for token in fields] + [0] * 5)
    header = _header(rows)
    if not binary:
        return header, text
    source.line = 0
    return header, _Binary(body, ">" if rows[4][2] == 2 else "<")


def _header(rows: list[list[int]]) -> Header:
    sizes, nonlinear, _, curved, imported, discrete, entries, _, defined = rows
    features = {
        "several objectives": sizes[2] > 1,
        "logical constraints": sizes[5],
        "complementarity constraints in .nl files": nonlinear[2],
        "imported functions": imported[1],
    }
    for feature, present in features.items():
        if present:
            raise unsupported(feature)
    n, (in_rows, in_objective, in_both) = sizes[0], curved[:3]
    groups = [
        (in_both, discrete[2]),
        (in_rows, discrete[3]),
        (in_objective, discrete[4]),
        (n, sum(discrete[:2])),
    ]
    require(all(size <= end <= n for end, size in groups), "the header's counts of variables disagree")
    return Header(n, sizes[1], sizes[2], (entries[0], entries[1]), sum(defined), groups)
