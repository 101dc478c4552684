"""Reads a problem from a file of any known format."""

import os
from collections.abc import Callable
from pathlib import Path

import numpy as np

from dcbench.formats.arrays import ARRAY_READERS, file_set, read_set
from dcbench.formats.bilevel import read_bilevel
from dcbench.formats.boxqp import read_boxqp
from dcbench.formats.detection import SUFFIXES, detect
from dcbench.formats.edges import read_bqp, read_either, read_maxcut
from dcbench.formats.lp import read_lp
from dcbench.formats.mps import read_mps
from dcbench.formats.nl import names_file, read_nl
from dcbench.formats.qplib import read_qplib
from dcbench.formats.sdpa import read_sdpa
from dcbench.formats.text import PathLike, Source, plain_name
from dcbench.model.errors import InputError, require, unknown
from dcbench.model.problem import Problem

READERS: dict[str, Callable[[Source], Problem]] = {
    "mps": read_mps,
    "lp": read_lp,
    "qplib": read_qplib,
    "nl": read_nl,
    "sdpa": read_sdpa,
    "maxcut": read_maxcut,
    "bqp": read_bqp,
    "boxqp": read_boxqp,
    "bilevel": read_bilevel,
    **ARRAY_READERS,
}
_SYNONYMS = {
    "qps": "mps",
    "gset": "maxcut",
    "qubo": "bqp",
    "json": "bilevel",
    "matrixmarket": "mtx",
    "npy": "npz",
}


def format_named(name: str) -> str:
    key = str(name).lower().lstrip(".")
    if key not in READERS | _SYNONYMS:
        raise unknown("format", name, READERS)
    return _SYNONYMS.get(key, key)


def parts(path: Path) -> tuple[str, list[Path]]:
    """A problem's name, and every file that it is read from. The 0 of g05_60.0 is not a suffix."""
    if found := file_set(path):
        return found[0], list(found[1].values())
    name = plain_name(path)
    suffix = name.suffix.lower()
    beside = [names_file(path)] if suffix == ".nl" and os.path.isfile(names_file(path)) else []
    return name.stem if suffix in (*SUFFIXES, ".txt", ".in", ".dat") else name.name, [path, *beside]


def read(path: PathLike, format: str | None = None) -> Problem:
    """The problem in a file, which may be compressed. `format` overrides what content and name suggest."""
    chosen = None if format is None else format_named(format)
    source = Source(path)
    # Data that overflows becomes infinite, and the problem's class then refuses it.
    with source.blamed(), np.errstate(all="ignore"):
        if os.path.isdir(source.path):
            source.path = _only_set(source.path)
        found = file_set(source.path) if chosen in (None, *ARRAY_READERS) else None
        problem = read_set(found[1]) if found else _read_one(source, chosen)
    problem.name = parts(source.path)[0]
    return problem


def _only_set(folder: Path) -> Path:
    leaders = {next(iter(found[1].values())) for found in map(file_set, folder.glob("*")) if found}
    require(len(leaders) == 1, "it is a folder: name one file in it, or run them all with problem=file")
    return leaders.pop()


def _read_one(source: Source, chosen: str | None) -> Problem:
    require(source.data and not source.data.isspace(), "the file is empty")
    chosen = chosen or detect(source)
    if chosen is None:
        raise InputError(f"the format is not recognised; set format to one of {', '.join(READERS)}")
    return (read_either if chosen == "edges" else READERS[chosen])(source)
