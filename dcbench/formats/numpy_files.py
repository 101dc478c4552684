"""NumPy's .npy and .npz files, and SciPy's sparse matrices within them. Nothing is unpickled."""

import io
import math
import warnings
import zipfile
import zlib
from typing import Any

import numpy as np
import scipy.sparse as sp

from dcbench.formats.limits import check_dimension, check_expansion, check_size
from dcbench.formats.numbers import quoted
from dcbench.model.arrays import Matrix, Vector
from dcbench.model.errors import InputError, require

NPY_MAGIC = b"\x93NUMPY"
_SPARSE_PARTS = (
    "format",
    "shape",
    "data",
    "indices",
    "indptr",
    "row",
    "col",
    "coords",
    "offsets",
    "_is_array",
)


def read_npy(data: bytes, what: str = "the array") -> Vector:
    stream = io.BytesIO(data)
    try:
        with warnings.catch_warnings(action="ignore"):
            is_first = np.lib.format.read_magic(stream) == (1, 0)
            header = np.lib.format.read_array_header_1_0 if is_first else np.lib.format.read_array_header_2_0
            shape, by_columns, dtype = header(stream)
    except Exception:  # NumPy lets the errors of Python's own parser through
        raise InputError(f"{what} has no valid .npy header") from None
    require(not dtype.hasobject, f"{what} holds pickled objects, which are never loaded; save plain arrays")
    require(dtype.kind in "biufSU" and dtype.itemsize, f"{what} holds {dtype.name} values, not real numbers")
    require(min(shape, default=0) >= 0 and len(shape) <= 3, f"{what} cannot have the shape {shape}")
    check_size(8 * math.prod(max(k, 1) for k in shape))
    size = math.prod(shape)
    require(len(data) - stream.tell() >= size * dtype.itemsize, f"{what} is truncated")
    return np.frombuffer(data, dtype, size, stream.tell()).reshape(shape, order="F" if by_columns else "C")


def read_npz(data: bytes) -> dict[str, Any]:
    """The arrays by name. The parts of a sparse matrix, such as M_data and M_indptr, are put together."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
            check_expansion(len(data), sum(member.file_size for member in members))
            arrays = dict(_member(archive, member) for member in members)
    except InputError:
        raise
    except (
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        OSError,
        ValueError,
        RuntimeError,
        OverflowError,
    ) as error:
        raise InputError(f"not an .npz archive, or a truncated or damaged one: {error}") from None
    for prefix in [key.removesuffix("shape") for key in arrays if key == "shape" or key.endswith("_shape")]:
        parts = {part: arrays.pop(prefix + part) for part in _SPARSE_PARTS if prefix + part in arrays}
        name = prefix.removesuffix("_") or "arr_0"
        arrays[name] = _sparse(name, parts)
    return arrays


def _member(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> tuple[str, Vector]:
    name = member.filename.removesuffix(".npy")
    is_array = name != member.filename and member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
    require(
        is_array, f"{quoted(member.filename)} is not a NumPy array: unpack a zip archive before reading it"
    )
    with archive.open(member) as file:
        return name, read_npy(file.read(member.file_size), f"the array {quoted(name)}")


def _sparse(name: str, parts: dict[str, Vector]) -> Matrix:
    layout = text_of(parts.pop("format")) if "format" in parts else "csr" if "indptr" in parts else "coo"
    try:
        if any(
            part.dtype.kind not in ("biuf" if key in ("data", "_is_array") else "iu")
            for key, part in parts.items()
        ):
            raise ValueError("indices must be integers and entries numbers")
        rows, columns = (check_dimension(int(k), "rows or columns") for k in parts["shape"])
        values = parts["data"].astype(float)
        if layout in ("csr", "csc"):
            return compressed(values, parts["indices"], parts["indptr"], (rows, columns), layout)
        if layout == "dia":
            offsets = parts["offsets"].astype(np.int64).clip(-rows, columns)
            return sp.dia_array((values, offsets), shape=(rows, columns))
        if layout != "coo":
            raise ValueError(f"save it as csr, csc, coo or dia, not as {quoted(layout)}")
        places = tuple(parts["coords"]) if "coords" in parts else (parts["row"], parts["col"])
        return sp.coo_array((values, places), shape=(rows, columns))
    except (KeyError, TypeError, ValueError, OverflowError) as error:
        cause = f"{error} is missing" if isinstance(error, KeyError) else error
        raise InputError(f"{quoted(name)} is not a valid sparse matrix: {cause}") from None


def compressed(
    values: Vector, indices: Vector, starts: Vector, shape: tuple[int, int], layout: str
) -> Matrix:
    """The indices are checked here: SciPy trusts them, and may crash on wrong ones."""
    starts, lines = starts.astype(np.int64), shape[layout == "csc"]
    is_ordered = starts.shape == (lines + 1,) and starts[0] == 0 and (starts[1:] >= starts[:-1]).all()
    require(
        is_ordered and starts[-1] <= min(values.size, indices.size), "its pointers are out of order or range"
    )
    major, minor = np.repeat(np.arange(lines), np.diff(starts)), indices[: starts[-1]].astype(np.int64)
    require(((minor >= 0) & (minor < shape[layout == "csr"])).all(), "an index is out of range")
    places = (major, minor) if layout == "csr" else (minor, major)
    return sp.coo_array((values[: starts[-1]].astype(float), places), shape=shape)


def text_of(value: Any) -> str:
    """The word in an array of one string."""
    if isinstance(value, str):
        return value
    require(not sp.issparse(value) and value.dtype.kind in "SU" and value.size == 1, "a word is expected")
    encoding = (
        "latin-1" if value.dtype.kind == "S" else "utf-32-be" if value.dtype.byteorder == ">" else "utf-32-le"
    )
    return value.tobytes().decode(encoding, "replace").rstrip("\0")
