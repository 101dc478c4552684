"""Finds small diagonal blocks in the pattern of a KKT matrix, as finite elements leave them."""

from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import connected_components

from dcbench.model.arrays import Matrix, Vector

#: A row of J with at most this many entries may belong to a block.
SHORT_ROW = 8
LARGEST_BLOCK = 64
#: Elimination pays where the variables enter this many rows on average, and this many share those rows.
LEAST_COLUMN, LEAST_PANEL = 8, 12
#: The dense panels may hold this many times the entries of J.
MOST_PADDING = 8


@dataclass(frozen=True, eq=False)
class Panels:
    """Blocks of unknowns that meet the rest of the matrix only through the `kept` unknowns.

    Blocks that meet the same kept unknowns make a panel: in mechanics, the Gauss points of one element.
    """

    #: The kept unknowns, in order.
    kept: Vector
    #: For each size of block, an array (size, blocks) of unknowns, variables before rows.
    blocks: list[Vector]
    #: The panel of each unknown, and its slot there; -1 for a kept one.
    panel: Vector
    slot: Vector
    #: (panels, neighbours): positions in `kept`, ascending, padded with its length.
    neighbours: Vector


def lower_entries(hessian: Matrix, jacobian: Matrix) -> tuple[Vector, Vector]:
    """The row and column in the KKT matrix of each stored entry of H, then of J."""
    counts = np.r_[np.diff(hessian.indptr), np.diff(jacobian.indptr)]
    return np.repeat(np.arange(counts.size, dtype=np.int32), counts), np.r_[hessian.indices, jacobian.indices]


def find_panels(hessian: Matrix, jacobian: Matrix) -> Panels | None:
    """None unless eliminating the blocks pays. Most other patterns are turned away by a few counts."""
    if not all(sp.issparse(matrix) and matrix.format == "csr" for matrix in (hessian, jacobian)):
        return None
    (m, n), short = jacobian.shape, np.diff(jacobian.indptr) <= SHORT_ROW
    if jacobian.nnz < LEAST_COLUMN * n or short.all() or short.sum() * LARGEST_BLOCK < n:
        return None
    rows, columns = lower_entries(hessian, jacobian)
    degrees = np.bincount(columns, minlength=n)
    local = np.r_[degrees <= 2 * np.quantile(degrees, 0.95), short]
    inner = local[rows] & local[columns]
    links = sp.coo_array((np.ones(inner.sum(), bool), (rows[inner], columns[inner])), shape=(n + m,) * 2)
    block = connected_components(links, directed=False)[1]
    if np.bincount(block).max() > LARGEST_BLOCK:
        return None
    met = _met(block, local, rows, columns)
    # Equal sums of random integers mean equal sets of rows met. A clash would only widen a panel.
    keys = met[:, n:] @ np.random.default_rng(0).integers(1, 2**40, m)
    panel = np.unique(keys, return_inverse=True)[1][block]
    # A block alone, such as a load factor, gains nothing from being eliminated.
    eliminated = local & (keys[block] > 0) & (np.bincount(panel, local)[panel] >= LEAST_PANEL)
    if eliminated[:n].mean() < 0.9:
        return None
    panels = _arrange(eliminated, block, panel, met)
    return panels if panels.neighbours.size * (panels.slot.max() + 1) <= MOST_PADDING * jacobian.nnz else None


def _met(block: Vector, local: Vector, rows: Vector, columns: Vector) -> Matrix:
    """A row for each block, that marks the unknowns outside any block which it meets."""
    crossing = local[rows] != local[columns]
    rows, columns = rows[crossing], columns[crossing]
    inside, outside = np.where(local[rows], rows, columns), np.where(local[rows], columns, rows)
    return sp.csr_array(
        (np.ones(inside.size, bool), (block[inside], outside)), shape=(block.max() + 1, block.size)
    )


def _arrange(eliminated: Vector, block: Vector, labels: Vector, met: Matrix) -> Panels:
    kept, members = np.flatnonzero(~eliminated), np.flatnonzero(eliminated)
    members = members[np.lexsort((block[members], labels[members]))]
    _, first, owner = np.unique(labels[members], return_index=True, return_inverse=True)
    panel, slot = np.full((2, block.size), -1, np.int32)
    panel[members], slot[members] = owner, np.arange(members.size) - first[owner]
    sizes = np.bincount(block)[block[members]]
    blocks = [members[sizes == size].reshape(-1, size).T for size in np.unique(sizes)]
    distinct = members[np.unique(block[members], return_index=True)[1]]
    holds = sp.csr_array(
        (np.ones(distinct.size, bool), (panel[distinct], block[distinct])), shape=(first.size, met.shape[0])
    )
    reached = (holds @ met)[:, kept].sorted_indices()
    counts = np.diff(reached.indptr)
    neighbours = np.full((first.size, counts.max()), kept.size)
    neighbours[np.arange(counts.max()) < counts[:, None]] = reached.indices
    return Panels(kept, blocks, panel, slot, neighbours)
