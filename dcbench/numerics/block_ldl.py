"""Factorises a KKT matrix by eliminating its small diagonal blocks first.

With the blocks D, the kept unknowns' matrix K and their coupling W, what is left is K - W' inv(D) W.
For a finite-element model it has the pattern of the stiffness matrix, and is assembled like one.
"""

import numpy as np
import rslab
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector
from dcbench.numerics.block_pattern import Panels, find_panels, lower_entries
from dcbench.numerics.ldl import SparseLDL

#: A variable without curvature gets this share of the least curvature in its panel, which refinement takes
#: out again. A smaller pivot would drown the other terms of what is left; a larger one is slow to take out.
LEAST_PIVOT = 1e-11
#: Panels are multiplied this many at a time, so that they stay in the cache.
BATCH = 32


class BlockLDL:
    """Follows a change of pattern, and leaves a pattern without blocks to `SparseLDL`."""

    #: Elimination squares the condition number, so refining beyond this seldom gains anything.
    accuracy = 1e-8

    def __init__(self, hessian: Matrix, jacobian: Matrix, panels: Panels) -> None:
        self._adopt(hessian, jacobian, panels)

    def _adopt(self, hessian: Matrix, jacobian: Matrix, panels: Panels | None) -> None:
        self._pattern = _pattern(hessian, jacobian)
        self._inner = _Elimination(hessian, jacobian, panels) if panels else SparseLDL()

    def load(self, hessian: Matrix, jacobian: Matrix) -> None:
        hessian, jacobian = sp.csr_array(hessian), sp.csr_array(jacobian)
        if not all(map(np.array_equal, _pattern(hessian, jacobian), self._pattern)):
            self._adopt(hessian, jacobian, find_panels(hessian, jacobian))
        self._inner.load(hessian, jacobian)

    def factorise(self, diagonal: Vector) -> int | None:
        return self._inner.factorise(diagonal)

    def solve(self, rhs: Vector) -> Vector:
        return self._inner.solve(rhs)


def _pattern(hessian: Matrix, jacobian: Matrix) -> tuple[Vector, ...]:
    return hessian.indptr, hessian.indices, jacobian.indptr, jacobian.indices


def _invert(blocks: Vector, floors: Vector) -> int:
    """Invert (size, size, count) symmetric blocks in place, and count their negative eigenvalues.

    Variables come before rows, so Gauss-Jordan needs no exchanges. A pivot below its floor is raised to it.
    """
    negative = 0
    for k in range(len(blocks)):
        pivot = blocks[k, k]
        pivot = np.where(np.abs(pivot) < floors[k], floors[k], pivot)
        negative += int((pivot < 0).sum())
        column = blocks[k].copy()
        ratios = column / pivot
        blocks -= column[:, None] * ratios
        blocks[k] = blocks[:, k] = ratios
        blocks[k, k] = -1 / pivot
    np.negative(blocks, out=blocks)
    return negative


class _Elimination:
    """The maps from the stored entries of H and J to D, W and K, and the factors made through them."""

    def __init__(self, hessian: Matrix, jacobian: Matrix, panels: Panels) -> None:
        self._panels, self._n = panels, hessian.shape[0]
        count, self._width = panels.neighbours.shape
        self._slots = int(panels.slot.max()) + 1
        self._members = np.flatnonzero(panels.panel >= 0)
        self._place = panels.panel.astype(np.int64) * self._slots + panels.slot
        self._position = np.cumsum(panels.panel < 0) - 1
        rows, columns = lower_entries(hessian, jacobian)
        # H stores both triangles, of which one is enough.
        lower, in_row, in_column = rows >= columns, panels.panel[rows] >= 0, panels.panel[columns] >= 0
        self._map_blocks(*_chosen(lower & in_row & in_column, rows, columns))
        self._map_coupling(*_chosen(lower & (in_row != in_column), rows, columns), rows.size)
        self._map_kept(*_chosen(lower & ~in_row & ~in_column, rows, columns))
        self._coupling = np.empty((count, self._slots, self._width))

    def _map_blocks(self, entries: Vector, rows: Vector, columns: Vector) -> None:
        """D is one flat array, with a part (size, size, blocks) for each size of block."""
        offset, row_step, column_step = np.zeros((3, self._place.size), np.int64)
        self._parts, begin = [], 0
        for unknowns in self._panels.blocks:
            size, count = unknowns.shape
            within = np.arange(size)[:, None]
            offset[unknowns] = begin + np.arange(count)
            row_step[unknowns], column_step[unknowns] = within * size * count, within * count
            self._parts.append(slice(begin, begin := begin + size * size * count))
        i, j = np.r_[rows, columns[rows != columns]], np.r_[columns, rows[rows != columns]]
        self._block_entries = np.r_[entries, entries[rows != columns]]
        self._block_targets = offset[i] + row_step[i] + column_step[j]
        self._block_diagonal = (offset + row_step + column_step)[self._members]
        places = [np.broadcast_arrays(self._place[u][:, None], self._place[u]) for u in self._panels.blocks]
        where = tuple(np.concatenate([pair[side].ravel() for pair in places]) for side in (0, 1))
        order = len(self._panels.neighbours) * self._slots
        self._inverse = sp.csr_array((np.arange(1.0, begin + 1), where), shape=(order, order))
        self._inverse_order = self._inverse.data.astype(np.int64) - 1

    def _map_coupling(self, entries: Vector, rows: Vector, columns: Vector, stored: int) -> None:
        """W is (panels, slots, neighbours). Its padding reads a zero placed after the stored entries."""
        panels, size = self._panels, self._panels.kept.size + 1
        row_inside = panels.panel[rows] >= 0
        inside, outside = np.where(row_inside, rows, columns), np.where(row_inside, columns, rows)
        owner = panels.panel[inside].astype(np.int64)
        known = (size * np.arange(len(panels.neighbours))[:, None] + panels.neighbours).ravel()
        neighbour = np.searchsorted(known, size * owner + self._position[outside]) - owner * self._width
        self._coupling_entries = np.full(known.size * self._slots, stored)
        self._coupling_entries[self._place[inside] * self._width + neighbour] = entries

    def _map_kept(self, entries: Vector, rows: Vector, columns: Vector) -> None:
        """The lower triangle of what is left, by columns. Padding adds to a last entry that is dropped."""
        neighbours, size = self._panels.neighbours, self._panels.kept.size
        below, beside = np.tril_indices(self._width)
        self._triangle = below * self._width + beside
        fill = np.where(
            neighbours[:, below] < size, neighbours[:, beside] * size + neighbours[:, below], size**2
        )
        own = self._position[columns] * size + self._position[rows]
        keys, targets = np.unique(
            np.r_[fill.ravel(), own, np.arange(size) * (size + 1), size**2], return_inverse=True
        )
        self._kept_entries, self._kept_targets = entries, targets[:-1]
        indptr = np.searchsorted(keys, size * np.arange(size + 1))
        pattern = sp.csc_array((np.ones(keys.size - 1), keys[:-1] % size, indptr), shape=(size, size))
        self._analysis, self._stored = rslab.analyze(pattern, path="ldlt", threads=1), keys.size - 1
        self._terms = np.empty(self._kept_targets.size)

    def load(self, hessian: Matrix, jacobian: Matrix) -> None:
        values = np.concatenate([hessian.data, jacobian.data, [0.0]])
        self._blocks = np.bincount(self._block_targets, values[self._block_entries], self._inverse.nnz)
        curvatures = np.full(self._inverse.shape[0], np.inf)
        diagonal = np.abs(self._blocks[self._block_diagonal])
        curvatures[self._place[self._members]] = np.where(diagonal > 0, diagonal, np.inf)
        self._floors = LEAST_PIVOT * np.nan_to_num(
            curvatures.reshape(-1, self._slots).min(axis=1), posinf=0.0
        )
        self._own = values[self._kept_entries]
        values.take(self._coupling_entries, out=self._coupling.reshape(-1), mode="clip")

    def factorise(self, diagonal: Vector) -> int | None:
        blocks, negative = self._blocks.copy(), 0
        blocks[self._block_diagonal] += diagonal[self._members]
        with np.errstate(all="ignore"):
            for part, unknowns in zip(self._parts, self._panels.blocks, strict=True):
                negative += _invert(
                    blocks[part].reshape(-1, *unknowns.shape),
                    (unknowns < self._n) * self._floors[self._panels.panel[unknowns]],
                )
        if not np.isfinite(blocks).all():
            return None
        self._inverse.data = blocks[self._inverse_order]
        try:
            self._factor = self._analysis.factor(self._complement(diagonal), force_accept=True)
        except (RuntimeError, ValueError):
            return None
        _, more, zero = self._factor.inertia
        return None if zero else negative + int(more)

    def _complement(self, diagonal: Vector) -> Vector:
        coupling, count = self._coupling, len(self._coupling)
        solved = (-self._inverse @ coupling.reshape(-1, self._width)).reshape(coupling.shape)
        fill = self._terms[: count * self._triangle.size].reshape(count, -1)
        for begin in range(0, count, BATCH):
            batch = slice(begin, begin + BATCH)
            products = coupling[batch].transpose(0, 2, 1) @ solved[batch]
            products.reshape(len(products), -1).take(self._triangle, axis=1, out=fill[batch], mode="clip")
        self._terms[fill.size :] = np.r_[self._own, diagonal[self._panels.kept]]
        return np.bincount(self._kept_targets, self._terms, self._stored + 1)[:-1]

    def solve(self, rhs: Vector) -> Vector:
        kept, neighbours, places = self._panels.kept, self._panels.neighbours, self._place[self._members]
        local = np.zeros(self._inverse.shape[0])
        local[places] = rhs[self._members]
        pushed = (self._inverse @ local).reshape(-1, 1, self._slots) @ self._coupling
        solution = np.empty_like(rhs)
        solution[kept] = self._factor.solve(
            rhs[kept] - np.bincount(neighbours.ravel(), pushed.ravel(), kept.size + 1)[:-1]
        )
        local -= (self._coupling @ np.append(solution[kept], 0.0)[neighbours][..., None]).ravel()
        solution[self._members] = (self._inverse @ local)[places]
        return solution


def _chosen(mask: Vector, rows: Vector, columns: Vector) -> tuple[Vector, Vector, Vector]:
    entries = np.flatnonzero(mask)
    return entries, rows[entries], columns[entries]
