"""Matrix Market files. SciPy's reader takes 1.0D+02 for 1, so it is not used."""

from array import array
from collections.abc import Iterator

import numpy as np
import scipy.sparse as sp

from dcbench.formats.draft import unsupported
from dcbench.formats.entries import Entries
from dcbench.formats.numbers import count, dimension, extended, index, quoted
from dcbench.formats.text import Source
from dcbench.model.arrays import Matrix
from dcbench.model.errors import InputError, require

_MIRRORS = {"general": 0, "symmetric": 1, "skew-symmetric": -1}


def read_matrix_market(source: Source) -> Matrix:
    words = next(source.lines(("#",)), "").lower().split()
    wanted = "%%MatrixMarket matrix, coordinate or array, the field and the symmetry"
    is_banner = len(words) == 5 and words[:2] == ["%%matrixmarket", "matrix"]
    require(is_banner and words[2] in ("coordinate", "array"), f"the first line must hold {wanted}")
    layout, field, symmetry = words[2:]
    if field not in ("real", "double", "integer", "pattern") or symmetry not in _MIRRORS:
        raise unsupported(f"matrices that are {quoted(field + ' ' + symmetry)}")
    rows = (line.split() for line in source.lines(("%", "#")))
    sizes, needed = next(rows, []), 3 if layout == "coordinate" else 2
    require(len(sizes) == needed, f"the line of sizes needs {needed} numbers")
    shape, mirror = (dimension(sizes[0], "rows"), dimension(sizes[1], "columns")), _MIRRORS[symmetry]
    require(not mirror or shape[0] == shape[1], f"a {symmetry} matrix must be square")
    if layout == "array":
        return _dense(rows, shape, mirror)
    entries, total, width = Entries(source), count(sizes[2], "entries"), 2 if field == "pattern" else 3
    for fields in rows:
        if len(fields) != width:
            raise InputError(f"an entry has {width} fields, found {quoted(' '.join(fields))}")
        if len(entries) == total:
            raise InputError(f"more entries than the {total} that the header announces")
        value = extended(fields[2]) if width == 3 else 1.0
        entries.add(index(fields[0], shape[0], "row"), index(fields[1], shape[1], "column"), value)
    require(
        len(entries) == total, f"the file ends after {len(entries)} of the {total} entries: it is truncated"
    )
    entries.refuse_repeats(lambda i, j: f"the entry ({i + 1}, {j + 1})", mirrored=bool(mirror))
    half = entries.matrix(*shape)
    return sp.csr_array(half + mirror * (sp.tril(half, -1) + sp.triu(half, 1)).T) if mirror else half


def _dense(rows: Iterator[list[str]], shape: tuple[int, int], mirror: int) -> Matrix:
    """By columns, and of a symmetric matrix only the lower triangle."""
    values, n = array("d"), shape[0]
    total = n * (n + mirror) // 2 if mirror else n * shape[1]
    for fields in rows:
        if len(fields) > 1 and min(shape) > 1 and not mirror:
            raise InputError("an array lists one value a line, column after column")
        values.extend(map(extended, fields))
        if len(values) > total:
            raise InputError(f"more entries than the {total} that the header announces")
    require(
        len(values) == total, f"the file ends after {len(values)} of the {total} entries: it is truncated"
    )
    if not mirror:
        return np.reshape(values, shape, order="F")
    matrix, (j, i) = np.zeros(shape), np.triu_indices(n, int(mirror < 0))
    matrix[j, i] = mirror * np.array(values)
    matrix[i, j] = values
    return matrix
