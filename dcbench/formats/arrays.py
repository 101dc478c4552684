"""Arrays in Matrix Market, NumPy, MATLAB and CSV files, alone or in a set of files that is one problem."""

import os
import re
from functools import partial
from pathlib import Path
from typing import Any

import scipy.sparse as sp

from dcbench.formats.csv_arrays import read_csv_arrays
from dcbench.formats.detection import detect
from dcbench.formats.matlab import read_mat
from dcbench.formats.matrix_market import read_matrix_market
from dcbench.formats.named_arrays import LEADING, UNNAMED, is_array_name, problem_of
from dcbench.formats.numpy_files import NPY_MAGIC, read_npy, read_npz
from dcbench.formats.text import PathLike, Source, plain_name
from dcbench.model.errors import require
from dcbench.model.problem import Problem

_LOADERS = {
    "mtx": lambda source: {UNNAMED: read_matrix_market(source)},
    "npz": lambda source: (
        {UNNAMED: read_npy(source.data)} if source.data.startswith(NPY_MAGIC) else read_npz(source.data)
    ),
    "mat": lambda source: read_mat(source.data),
    "csv": read_csv_arrays,
}
_SET_SUFFIXES = (".mtx", ".mm", ".csv", ".tsv", ".txt", ".npy", ".npz")


def read_arrays(path: PathLike, format: str | None = None) -> dict[str, Any]:
    """The dense or sparse arrays of one file, by name. One that has no name is called `arr_0`."""
    source = Source(path)
    with source.blamed():
        return _LOADERS.get(format or detect(source) or "", read_csv_arrays)(source)


def read_array(path: PathLike) -> Any:
    """The only array of a file."""
    arrays = read_arrays(path)
    with Source(path).blamed():
        require(len(arrays) == 1, f"it holds {len(arrays)} arrays where one is needed")
    (array,) = arrays.values()
    return sp.csr_array(array) if sp.issparse(array) else array


def _split(name: str) -> tuple[str, str] | None:
    """The set and the array that a file's name stands for: `beam_M.mtx` is M of beam."""
    plain = plain_name(Path(name))
    if plain.suffix.lower() not in _SET_SUFFIXES:
        return None
    for begin in (0, *(match.end() for match in re.finditer(r"[_.\- ]", plain.stem))):
        if is_array_name(plain.stem[begin:]):
            return plain.stem[: max(begin - 1, 0)], plain.stem[begin:]
    return plain.stem, ""


def file_set(path: Path) -> tuple[str, dict[str, Path]] | None:
    """The name and the files of the set that a file belongs to, if any. The leading matrix comes first."""
    own = _split(path.name)
    if own is None or not os.path.isfile(path):
        return None
    try:
        names = sorted(name for name in os.listdir(path.parent) if name.startswith(own[0]))
    except OSError:
        return None
    parts = [(part[1], name) for name in names if (part := _split(name)) and part[0] == own[0]]
    # Where an array exists in two formats, the one of the file that was named wins.
    parts.sort(key=lambda part: Path(part[1]).suffixes[-1:] == path.suffixes[-1:])
    files = {role: path.with_name(name) for role, name in parts} | {own[1]: path}
    bare = files.pop("", None)
    if bare and "q" in files and not files.keys() & LEADING:
        files["M"] = bare
    leader = next((role for role in (*LEADING, "m") if role in files), None)
    if leader is None or len(files) < 2 or path not in files.values():
        return None
    return own[0] or path.absolute().parent.name, {leader: files[leader]} | files


def read_set(files: dict[str, Path]) -> Problem:
    return problem_of({name: read_array(path) for name, path in files.items()})


def _read(format: str, source: Source) -> Problem:
    arrays = _LOADERS[format](source)
    source.line = 0
    return problem_of(arrays)


ARRAY_READERS = {format: partial(_read, format) for format in _LOADERS}
