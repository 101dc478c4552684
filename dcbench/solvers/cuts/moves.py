"""The steps of one restart: DCA in the plane, rounding, flips, and the merger of two cuts."""

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import connected_components, minimum_spanning_tree

from dcbench.model.arrays import Matrix, Vector
from dcbench.model.monitor import Monitor
from dcbench.solvers.cuts import kernels
from dcbench.solvers.cuts.energy import Energy

PLANE_BOOST = 0.7
#: The first and the last temperature, in units of a typical spin's field.
HOT, COLD = 0.45, 0.06
NOISE_OFFSETS = 2**16


def settle_in_plane(energy: Energy, vectors: Vector, sweeps: int, monitor: Monitor) -> Vector:
    """DCA on unit vectors of the plane, from the directions of `vectors`."""
    angles = np.arctan2(vectors[:, 1], vectors[:, 0])
    plane = np.column_stack([np.cos(angles), np.sin(angles)])
    for done in range(0, sweeps, energy.sweeps_at_once):
        if monitor.interruption():
            break
        kernels.align(*energy.arrays, plane, PLANE_BOOST, min(energy.sweeps_at_once, sweeps - done))
    return plane


def best_line(energy: Energy, plane: Vector) -> Vector:
    """The best of the cuts that a line through the origin makes, found by turning it half a circle."""
    spins = np.where(plane[:, 1] >= 0, 1.0, -1.0)
    order = np.argsort(-spins * plane[:, 0], kind="stable")
    kernels.best_prefix(*energy.arrays, spins, energy.J @ spins, order)
    return spins


class Flips:
    """Single flips that may lose less and less, by Metropolis's rule, and at last only gain."""

    def __init__(self, energy: Energy, rng: np.random.Generator, monitor: Monitor) -> None:
        self._energy, self._rng, self._monitor = energy, rng, monitor
        self._noise = rng.standard_exponential(energy.n + NOISE_OFFSETS)
        fields = np.sqrt((energy.J * energy.J).sum(axis=1))
        self._unit = float(np.median(fields[fields > 0])) if fields.any() else 0.0

    def improved(self, spins: Vector, sweeps: int) -> Vector:
        energy, spins = self._energy, spins.copy()
        field, at_once = energy.J @ spins, energy.sweeps_at_once
        temperatures = self._unit * np.linspace(HOT, COLD, sweeps)
        offsets = self._rng.integers(NOISE_OFFSETS, size=sweeps)
        for done in range(0, sweeps, at_once):
            if self._monitor.interruption():
                break
            now = slice(done, done + at_once)
            kernels.anneal(*energy.arrays, spins, field, temperatures[now], self._noise, offsets[now])
        return energy.descended(spins)


def merged(energy: Energy, first: Vector, second: Vector) -> Vector:
    """A cut no worse than either, made by turning whole clusters within which the two agree.

    The clusters are the spins of a smaller energy. On a sparse graph that is nearly a tree.
    """
    J, agreement = energy.J, first * second
    rows, columns = np.repeat(np.arange(energy.n), np.diff(J.indptr)), J.indices
    within = agreement[rows] == agreement[columns]
    count, cluster = connected_components(_graph(energy.n, rows[within], columns[within]), directed=False)
    rows, columns, values = rows[~within], columns[~within], J.data[~within]
    small = Energy(_graph(count, cluster[rows], cluster[columns], values * first[rows] * first[columns]))
    to_second = np.empty(count)
    to_second[cluster] = agreement
    turns = [small.descended(start) for start in (_along_tree(small.J), to_second, np.ones(count))]
    return energy.descended(first * min(turns, key=small)[cluster])


def _along_tree(J: Matrix) -> Vector:
    """Spins that satisfy every coupling of the heaviest spanning forest."""
    n, forest = J.shape[0], sp.coo_array(minimum_spanning_tree(-abs(J)))
    if not forest.nnz:
        return np.ones(n)
    # Each spin has two copies, one for each sign, and a coupling joins the copies that satisfy it.
    across = n * (J[forest.row, forest.col] > 0)
    rows, columns = np.r_[forest.row, forest.row + n], np.r_[forest.col + across, forest.col + n - across]
    _, side = connected_components(_graph(2 * n, rows, columns), directed=False)
    return np.where(side[:n] < side[n:], 1.0, -1.0)


def _graph(n: int, rows: Vector, columns: Vector, values: Vector | None = None) -> Matrix:
    values = np.ones(rows.size) if values is None else values
    graph = sp.csr_array((values, (rows.astype(np.int32), columns.astype(np.int32))), shape=(n, n))
    graph.eliminate_zeros()
    return graph
