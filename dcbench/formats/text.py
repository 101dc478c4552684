"""The one place where a user's file becomes bytes, text and numbered lines."""

import bz2
import codecs
import gzip
import lzma
import os
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any, TypeAlias

from dcbench.formats.limits import MEGABYTE, check_expansion, check_size
from dcbench.model.errors import InputError, require

PathLike: TypeAlias = str | os.PathLike[str]

PACKED_SUFFIXES = (".gz", ".bz2", ".xz")
_UNPACKERS: dict[bytes, Callable[..., Any]] = {
    b"\x1f\x8b": gzip.open,
    b"\xfd7zXZ\x00": lzma.open,
    **{b"BZh%d1AY&SY" % level: bz2.open for level in range(1, 10)},
}
# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_WINDOWS = {0xDC00 + byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(128, 256)}
_PLAIN = {"\r\n": "\n", "\r": "\n", "\ufeff": "", "\u200b": "", "\u2212": "-", "\xa0": " ", "\u202f": " "}


class FileError(InputError):
    """Wrong input whose message already names its file."""


def read_bytes(path: PathLike) -> bytes:
    """A file's bytes, unpacked if it is compressed."""
    source = Source(path)
    with source.blamed():
        return source.data


def read_text(path: PathLike) -> str:
    """A file's text in whatever encoding it was saved, with LF line ends."""
    source = Source(path)
    with source.blamed():
        return source.text


def _load(path: Path) -> bytes:
    try:
        require(not path.is_dir(), "it is a folder, not a file")
        require(path.exists(), "no such file")
        require(path.is_file(), "it is not a regular file")
        check_size(path.stat().st_size)
        with path.open("rb") as file:
            head = file.read(10)
            file.seek(0)
            unpack = next((opener for magic, opener in _UNPACKERS.items() if head.startswith(magic)), None)
            return file.read() if unpack is None else _unpacked(file, unpack)
    except OSError as error:
        raise InputError(f"it cannot be read: {error.strerror or error}") from None


def _unpacked(file: Any, unpack: Callable[..., Any]) -> bytes:
    """A first pass only counts, so that a file over the limit never takes the memory."""
    size = 0
    try:
        with unpack(file) as stream:
            while block := stream.read(MEGABYTE):
                size += len(block)
                check_expansion(file.tell(), size)
            stream.seek(0)
            return stream.read(size)
    except (OSError, EOFError, zlib.error, lzma.LZMAError) as error:
        raise InputError(f"the compressed data is truncated or damaged: {error}") from None


def _encoding(data: bytes) -> str | None:
    """The wide encoding that a mark, or the zero bytes of unmarked UTF-16, reveal."""
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    even, odd = data[0:400:2], data[1:400:2]
    for zeros, letters, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if 2 * zeros.count(0) > len(zeros) and 10 * letters.count(0) < len(letters):
            return encoding
    return None


def decode(data: bytes) -> str:
    """A byte that is not UTF-8 is taken as Windows-1252. That can change a name, never a number."""
    wide = _encoding(data)
    try:
        text = data.decode(wide or "utf-8")
    except UnicodeDecodeError as error:
        require(not wide, f"the text is not valid {str(wide).upper()} at byte {error.start}: {error.reason}")
        text = data.decode("utf-8", "surrogateescape").translate(_WINDOWS)
    text = text.rstrip("\x1a\0")
    if (zero := text.find("\0")) >= 0:
        line = text.count("\n", 0, zero) + 1
        raise InputError(f"line {line} holds binary data (a zero byte) where text is expected")
    for written, plain in _PLAIN.items():
        text = text.replace(written, plain)
    return text


def plain_name(path: Path) -> Path:
    """The file's name without a compression suffix."""
    return Path(path.stem if path.suffix.lower() in PACKED_SUFFIXES else path.name)


class Source:
    """A file being read. `line` follows the reader, so that its errors need give only their cause."""

    def __init__(self, path: PathLike) -> None:
        require(isinstance(path, str | os.PathLike), f"a file's path is needed, not a {type(path).__name__}")
        self.path = Path(os.path.expanduser(path))
        self.line = 0

    @cached_property
    def data(self) -> bytes:
        return _load(self.path)

    @cached_property
    def text(self) -> str:
        return decode(self.data)

    def lines(self, comments: tuple[str, ...] = (), *, blank: bool = False) -> Iterator[str]:
        """The lines that do not begin with one of `comments`, and the blank ones only on request."""
        text, begin, number = self.text, 0, 0
        while begin < len(text):
            end = text.find("\n", begin + 2**16)
            end = len(text) if end < 0 else end
            for line in text[begin:end].split("\n"):
                number += 1
                if ((content := line.lstrip()) or blank) and not content.startswith(comments):
                    self.line = number
                    yield line
            begin = end + 1

    def error_at(self, line: int, cause: str) -> InputError:
        self.line = int(line)
        return InputError(cause)

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Puts the file's name and the current line in front of any InputError."""
        try:
            yield
        except FileError:
            raise
        except InputError as error:
            where = f"{self.path}, line {self.line}" if self.line else str(self.path)
            raise FileError(" ".join(f"{where}: {error}".splitlines())) from None
