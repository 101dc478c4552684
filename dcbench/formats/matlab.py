"""MATLAB's .mat files of level 5 (`save -v6` and `-v7`).

SciPy's reader sets no limit on what it unpacks, and a damaged file can crash it, so it is not used.
"""

import math
import struct
import zlib
from collections.abc import Iterator
from typing import Any

import numpy as np

from dcbench.formats.draft import unsupported
from dcbench.formats.limits import MEGABYTE, check_dimension, check_expansion, check_size
from dcbench.formats.numbers import quoted
from dcbench.formats.numpy_files import compressed
from dcbench.model.arrays import Vector
from dcbench.model.errors import InputError, require

HEADER = 128
_TYPES = {1: "i1", 2: "u1", 3: "i2", 4: "u2", 5: "i4", 6: "u4", 7: "f4", 9: "f8", 12: "i8", 13: "u8"}
_TYPES |= {16: "u1", 17: "u2", 18: "u4"}  # text
_MATRIX, _COMPRESSED = 14, 15
_STRUCT, _CHAR, _SPARSE, _NUMERIC = 2, 4, 5, range(6, 16)
_COMPLEX = 0x800
_DAMAGED = "the file is truncated or damaged"


def read_mat(data: bytes) -> dict[str, Any]:
    """The variables by name. The fields of a struct count as variables."""
    if data.startswith((b"MATLAB 7.3", b"\x89HDF")):
        raise unsupported("MAT files of version 7.3", "save with -v7")
    require(
        data[HEADER - 2 : HEADER] in (b"IM", b"MI"),
        "not a MAT file of level 5, or a truncated one; save with -v7",
    )
    reader = _Reader("<" if data[HEADER - 2 : HEADER] == b"IM" else ">")
    elements = list(reader.elements(memoryview(data)[HEADER:]))
    total = 0
    for body in (body for kind, body in elements if kind == _COMPRESSED):
        for block in _inflated(body):
            total += len(block)
            check_expansion(len(data), total)
    for kind, body in elements:
        inner = (
            reader.elements(memoryview(b"".join(_inflated(body)))) if kind == _COMPRESSED else [(kind, body)]
        )
        for element in inner:
            reader.variable(*element)
    return reader.found


def _inflated(body: memoryview) -> Iterator[bytes]:
    stream, step = zlib.decompressobj(), MEGABYTE // 256  # deflate expands about 1000 times at most
    try:
        for begin in range(0, len(body), step):
            if not stream.eof:
                yield stream.decompress(body[begin : begin + step])
    except zlib.error:
        raise InputError(_DAMAGED) from None
    require(stream.eof, _DAMAGED)


class _Reader:
    def __init__(self, order: str) -> None:
        self.order = order
        self.found: dict[str, Any] = {}

    def elements(self, data: memoryview) -> Iterator[tuple[int, memoryview]]:
        position = 0
        while position < len(data):
            require(position + 8 <= len(data), _DAMAGED)
            kind, size = struct.unpack_from(self.order + "II", data, position)
            if kind >> 16:  # up to four bytes share the tag's space
                yield kind & 0xFFFF, data[position + 4 : position + 4 + min(kind >> 16, 4)]
                position += 8
                continue
            require(kind and position + 8 + size <= len(data), _DAMAGED)
            yield kind, data[position + 8 : position + 8 + size]
            position += 8 + size + (0 if kind == _COMPRESSED else -size % 8)

    def numbers(self, parts: Iterator[tuple[int, memoryview]], kinds: str = "iuf") -> Vector:
        kind, body = next(parts, (0, memoryview(b"")))
        require(
            kind in _TYPES and _TYPES[kind][0] in kinds and len(body) % int(_TYPES[kind][1]) == 0, _DAMAGED
        )
        return np.frombuffer(body, self.order + _TYPES[kind])

    def variable(self, kind: int, body: memoryview, field: str | None = None) -> None:
        require(kind == _MATRIX, _DAMAGED)
        if not body:
            return
        parts = self.elements(body)
        flags, shape = self.numbers(parts, "iu"), self.numbers(parts, "iu")
        own_name = self.numbers(parts).tobytes().decode("latin-1")
        name = own_name if field is None else field
        require(flags.size and 2 <= shape.size <= 3 and shape.min() >= 0, _DAMAGED)
        require(not int(flags[0]) & _COMPLEX, f"{quoted(name)} is complex")
        category = int(flags[0]) & 0xFF
        if category == _STRUCT and field is None and shape.max() == shape.min() == 1:
            width, names = self.numbers(parts, "iu"), self.numbers(parts).tobytes().decode("latin-1")
            require(width.size and width[0] > 0, _DAMAGED)
            for begin in range(0, len(names), step := int(width[0])):
                self.variable(*next(parts, (0, body)), names[begin : begin + step].rstrip("\0"))
        elif name:  # what has no name is MATLAB's own bookkeeping
            require(name not in self.found, f"{quoted(name)} appears twice")
            self.found[name] = self._value(name, category, tuple(shape.tolist()), parts)

    def _value(self, name: str, category: int, shape: tuple[int, ...], parts: Any) -> Any:
        if category == _SPARSE and len(shape) == 2:
            rows, columns = (check_dimension(k, "rows or columns") for k in shape)
            indices, starts, values = (
                self.numbers(parts, "iu"),
                self.numbers(parts, "iu"),
                self.numbers(parts),
            )
            try:
                return compressed(values, indices, starts, (rows, columns), "csc")
            except InputError as error:
                raise InputError(f"{quoted(name)} is not a valid sparse matrix: {error}") from None
        if category == _CHAR:
            return self.numbers(parts).tobytes().replace(b"\0", b"").decode("utf-8", "replace")
        if category not in _NUMERIC:
            raise unsupported("cell arrays, nested structs and objects", quoted(name))
        check_size(8 * math.prod(max(k, 1) for k in shape))
        values = self.numbers(parts)
        require(values.size == math.prod(shape), _DAMAGED)
        return values.reshape(shape, order="F")
