"""Turns users' data into checked, private, read-only arrays."""

from typing import Any, TypeAlias

import numpy as np
import scipy.sparse as sp
from numpy.typing import NDArray

from dcbench.model.errors import InputError, require

Vector: TypeAlias = NDArray[Any]
Matrix: TypeAlias = Any  # a two-dimensional ndarray or a SciPy sparse array


def frozen(values: Any) -> Vector:
    array = np.array(values)
    array.flags.writeable = False
    return array


def largest(values: Any) -> float:
    """The largest absolute entry of a dense or sparse array; 0 if there is none."""
    return float(np.abs(values.data if sp.issparse(values) else values).max(initial=0.0))


def _real(name: str, values: Any) -> Vector:
    try:
        if np.iscomplexobj(values):
            raise TypeError("it is complex")
        return np.array(values.toarray() if sp.issparse(values) else values, dtype=float, order="C")
    except (TypeError, ValueError) as error:
        raise InputError(f"{name} is not an array of real numbers: {error}") from None


def _refuse(name: str, value: float, *index: int) -> InputError:
    where = ", ".join(str(int(i)) for i in index)
    return InputError(
        f"{name}[{where}] is {'NaN' if np.isnan(value) else 'infinite'}; the data must be finite"
    )


def as_vector(name: str, values: Any, size: int | None = None, *, finite: bool = True) -> Vector:
    """A vector from a sequence, a single row or a single column."""
    array = _real(name, values)
    require(sum(k != 1 for k in array.shape) <= 1, f"{name} must be a vector, not of shape {array.shape}")
    array = array.reshape(-1)
    require(size in (None, array.size), f"{name} has {array.size} entries where {size} are needed")
    wrong = np.flatnonzero(~np.isfinite(array) if finite else np.isnan(array))
    if wrong.size:
        raise _refuse(name, array[wrong[0]], wrong[0])
    array.flags.writeable = False
    return array


def as_matrix(name: str, values: Any, *, square: bool = False) -> Matrix:
    """A finite matrix: CSR if it came sparse, dense otherwise."""
    if sp.issparse(values):
        require(not np.iscomplexobj(values), f"{name} is not an array of real numbers: it is complex")
        matrix = sp.csr_array(values, dtype=float, copy=True)
        matrix.sum_duplicates()
        entries = matrix.data
    else:
        matrix = entries = _real(name, values)
    require(matrix.ndim == 2, f"{name} must be a matrix, not of shape {matrix.shape}")
    require(not square or matrix.shape[0] == matrix.shape[1], f"{name} must be square, not {matrix.shape}")
    if not np.isfinite(entries).all():
        listed = sp.coo_array(matrix)
        first = np.flatnonzero(~np.isfinite(listed.data))[0]
        raise _refuse(name, listed.data[first], listed.row[first], listed.col[first])
    entries.flags.writeable = False
    return matrix


def as_bounds(names: tuple[str, str], lower: Any, upper: Any, size: int) -> tuple[Vector, Vector]:
    """Two sides of a box. None means no bound, and a scalar holds for every entry."""

    def side(name: str, values: Any, absent: float) -> Vector:
        values = absent if values is None else values
        if isinstance(values, list | tuple):
            values = [absent if value is None else value for value in values]
        elif np.ndim(values) == 0:
            values = np.full(size, values)
        vector = as_vector(name, values, size, finite=False)
        require(not (vector == -absent).any(), f"{name} contains {-absent}, which nothing can satisfy")
        return vector

    low, high = side(names[0], lower, -np.inf), side(names[1], upper, np.inf)
    if (crossed := np.flatnonzero(low > high)).size:
        i = crossed[0]
        raise InputError(f"{names[0]}[{i}] = {low[i]:g} exceeds {names[1]}[{i}] = {high[i]:g}")
    return low, high
