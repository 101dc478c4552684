"""Semidefinite programs, in the form and with the block structure of SDPA."""

import math
from collections.abc import Sequence
from copy import copy
from typing import Any, ClassVar, Self

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector, as_matrix, as_vector, frozen, largest
from dcbench.model.conic import Cone, ConicForm, pack, unpack
from dcbench.model.errors import InputError, require
from dcbench.model.problem import Problem


class SemidefiniteProgram(Problem):
    """Optimise c'x while the slack x_1 F_1 + ... + x_n F_n - F_0 is positive semidefinite.

    `F` lists the symmetric matrices F_0, ..., F_n, dense or sparse. `blocks` gives the orders of their
    diagonal blocks, negative for a block that is itself diagonal; by default there is one full block.
    The multipliers are the dual matrix Y, with F_i . Y = c_i, packed block after block. `dual_start` is
    such a matrix, to go with `start`.
    """

    kind: ClassVar[str] = "semidefinite"
    dual_start: Vector | None = None

    def __init__(
        self,
        c: Any,
        F: Sequence[Any],
        blocks: Sequence[int] | None = None,
        sense: str = "min",
        *,
        start: Any = None,
        dual_start: Any = None,
        name: str = "",
    ) -> None:
        require(
            hasattr(F, "__len__") and not sp.issparse(F) and len(F), "F must list the matrices F_0, ..., F_n"
        )
        matrices = [as_matrix(f"F[{k}]", matrix, square=True) for k, matrix in enumerate(F)]
        self._describe(c, [matrices[0].shape[0]] if blocks is None else blocks, sense, start, name)
        require(len(F) == self.n + 1, f"F has {len(F)} matrices where F_0, ..., F_{self.n} are needed")
        ends = np.cumsum(np.abs(self.blocks))
        for k, matrix in enumerate(matrices):
            order = matrix.shape[0]
            require(order == ends[-1], f"F[{k}] has order {order} but the blocks add up to {ends[-1]}")
            require(largest(matrix - matrix.T) <= 1e-10 * largest(matrix), f"F[{k}] is not symmetric")
        halves = [sp.tril(matrix, format="coo") for matrix in matrices]
        which = np.repeat(np.arange(self.n + 1), [half.nnz for half in halves])
        row, column, value = (
            np.concatenate([getattr(h, key) for h in halves]) for key in ("row", "col", "data")
        )
        block = np.searchsorted(ends, row, side="right")
        first = (ends - np.abs(self.blocks))[block]
        self._fill(which, block, row - first, column - first, value)
        if dual_start is not None:
            require(start is not None, "dual_start needs a start beside it")
            self.dual_start = self._packed(as_matrix("dual_start", dual_start, square=True))

    @classmethod
    def from_entries(
        cls,
        c: Any,
        blocks: Sequence[int],
        matrix: Any,
        block: Any,
        row: Any,
        column: Any,
        value: Any,
        *,
        name: str = "",
    ) -> Self:
        """From one triangle of each block, as an SDPA file lists it, but with every index counted from 0.

        Entry k says that F[matrix[k]] has value[k] at (row[k], column[k]) of the block block[k], and at its
        mirror image. Entries at one place add up.
        """
        program = cls.__new__(cls)
        program._describe(c, blocks, "min", None, name)
        matrix, block, row, column = (np.asarray(index, np.int64) for index in (matrix, block, row, column))
        program._fill(matrix, block, row, column, as_vector("value", value, matrix.size))
        return program

    def _describe(self, c: Any, blocks: Sequence[int], sense: str, start: Any, name: str) -> None:
        require(sense in ("min", "max"), f"sense must be 'min' or 'max', not {sense!r}")
        self.c = as_vector("c", c)
        self.n = self.c.size
        require(self.n > 0, "c is empty: a problem needs at least one variable")
        orders = as_vector("blocks", blocks)
        require(orders.size and orders.all() and not (orders % 1).any(), "blocks must be whole and not zero")
        self.blocks = tuple(int(order) for order in orders)
        self.cones = tuple(Cone("semidefinite" if k > 1 else "nonnegative", abs(k)) for k in self.blocks)
        self._firsts = np.cumsum([0, *(cone.rows for cone in self.cones)])
        self.m = sum(map(abs, self.blocks))
        self.start = None if start is None else as_vector("start", start, self.n)
        self.sense, self.name = sense, name

    def _fill(self, matrix: Vector, block: Vector, row: Vector, column: Vector, value: Vector) -> None:
        require(
            ((matrix >= 0) & (matrix <= self.n)).all(), f"an entry belongs to none of F_0, ..., F_{self.n}"
        )
        count = len(self.blocks)
        require(((block >= 0) & (block < count)).all(), f"an entry belongs to none of the {count} blocks")
        order = np.array(self.blocks)[block]
        row, column = np.maximum(row, column).astype(np.int64), np.minimum(row, column)
        outside = (column < 0) | (row >= np.abs(order)) | ((order < 0) & (row != column))
        if (wrong := np.flatnonzero(outside & (value != 0))).size:
            raise InputError(f"F[{matrix[wrong[0]]}] has an entry outside the blocks {list(self.blocks)}")
        place = self._firsts[block] + np.where(order < 0, row, row * (row + 1) // 2 + column)
        weighted, kept = value * np.where(row == column, 1.0, math.sqrt(2)), value != 0
        shape = self._firsts[-1], self.n + 1
        packed = sp.csc_array((weighted[kept], (place[kept], matrix[kept])), shape=shape)
        #: The packed slack is `coefficients @ x - offset`.
        self.coefficients = as_matrix("F", packed[:, 1:])
        self.offset = frozen(packed[:, [0]].toarray().ravel())

    def _packed(self, matrix: Matrix) -> Vector:
        require(matrix.shape[0] == self.m, f"dual_start has order {matrix.shape[0]} where {self.m} is needed")
        require(largest(matrix - matrix.T) <= 1e-10 * largest(matrix), "dual_start is not symmetric")
        ends, stored = np.cumsum(np.abs(self.blocks)), sp.csr_array(matrix)
        squares = [
            stored[end - abs(k) : end, end - abs(k) : end] for k, end in zip(self.blocks, ends, strict=True)
        ]
        pieces = zip(self.blocks, squares, strict=True)
        return frozen(
            np.concatenate([pack(part.toarray()) if k > 0 else part.diagonal() for k, part in pieces])
        )

    def objective(self, x: Vector) -> float:
        return float(self.c @ x)

    def slack(self, x: Vector) -> Vector:
        return self.coefficients @ x - self.offset

    def unpacked(self, packed: Vector) -> list[Vector]:
        """The blocks of a packed matrix; a diagonal block comes as a vector."""
        pieces = zip(self.blocks, np.split(packed, self._firsts[1:-1]), strict=True)
        return [unpack(piece) if order > 1 else piece for order, piece in pieces]

    def least_eigenvalue(self, packed: Vector) -> float:
        spectra = (np.linalg.eigvalsh(block) if block.ndim == 2 else block for block in self.unpacked(packed))
        return float(min(spectrum.min() for spectrum in spectra))

    def minimised(self) -> Self:
        if self.sense == "min":
            return self
        negated = copy(self)
        negated.c, negated.sense = frozen(-self.c), "min"
        return negated

    def conic_form(self) -> ConicForm:
        return ConicForm(self.minimised().c, -self.coefficients, -self.offset, self.cones)
