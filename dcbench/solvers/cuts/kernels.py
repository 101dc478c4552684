"""The compiled inner loops. Each lowers the energy s'Js/2 of a symmetric J with a zero diagonal.

J comes as the three arrays of its CSR form, and `field` is Js.
"""

import numpy as np
from numba import njit

from dcbench.model.arrays import Vector

#: A flip must gain this much, with J scaled to a largest entry near 1, so that rounding cannot make a cycle.
LEAST_GAIN = 1e-11


@njit(cache=True, fastmath=True)
def align(
    starts: Vector, columns: Vector, values: Vector, vectors: Vector, boost: float, sweeps: int
) -> float:
    """DCA on one unit vector after another: v_i turns against its field g_i, and on by `boost` of the step.

    Returns the last sweep's sum of |g_i| + g_i'v_i over that of |g_i|, which is zero at a critical point.
    """
    n, rank = vectors.shape
    field = np.empty(rank)
    slack = total = 0.0
    for _ in range(sweeps):
        slack = total = 0.0
        for i in range(n):
            field[:] = 0.0
            for entry in range(starts[i], starts[i + 1]):
                j, value = columns[entry], values[entry]
                for k in range(rank):
                    field[k] += value * vectors[j, k]
            square = along = 0.0
            for k in range(rank):
                square += field[k] * field[k]
                along += field[k] * vectors[i, k]
            if square > 1e-200:
                length = np.sqrt(square)
                slack, total = slack + length + along, total + length
                pull = (1 + boost) / length
                square = 0.0
                for k in range(rank):
                    field[k] = -pull * field[k] - boost * vectors[i, k]
                    square += field[k] * field[k]
                unit = 1 / np.sqrt(square)
                for k in range(rank):
                    vectors[i, k] = unit * field[k]
    return slack / total if total else 0.0


@njit(cache=True, inline="always")
def _flip(starts: Vector, columns: Vector, values: Vector, spins: Vector, field: Vector, i: int) -> None:
    spins[i] = -spins[i]
    step = 2 * spins[i]
    for entry in range(starts[i], starts[i + 1]):
        field[columns[entry]] += step * values[entry]


@njit(cache=True)
def best_prefix(
    starts: Vector, columns: Vector, values: Vector, spins: Vector, field: Vector, order: Vector
) -> None:
    """Flip the spins in `order` up to the place at which the energy is least."""
    change, least, kept = 0.0, 0.0, 0
    for place, i in enumerate(order):
        change -= 2 * spins[i] * field[i]
        _flip(starts, columns, values, spins, field, i)
        if change < least:
            least, kept = change, place + 1
    for i in order[kept:]:
        _flip(starts, columns, values, spins, field, i)


@njit(cache=True)
def descend(starts: Vector, columns: Vector, values: Vector, spins: Vector, field: Vector) -> None:
    """Flip single spins until none gains."""
    moved = True
    while moved:
        moved = False
        for i in range(spins.size):
            if spins[i] * field[i] > LEAST_GAIN:
                _flip(starts, columns, values, spins, field, i)
                moved = True


@njit(cache=True)
def anneal(
    starts: Vector,
    columns: Vector,
    values: Vector,
    spins: Vector,
    field: Vector,
    temperatures: Vector,
    noise: Vector,
    offsets: Vector,
) -> None:
    """One Metropolis sweep at each temperature. A sweep reads exponential `noise` from its offset on."""
    for sweep in range(temperatures.size):
        allowed, draws = -temperatures[sweep] / 2, noise[offsets[sweep] :]
        for i in range(spins.size):
            if spins[i] * field[i] > allowed * draws[i]:
                _flip(starts, columns, values, spins, field, i)


def compile_all() -> None:
    """Compile the loops, or load them from numba's cache, by running each on one lone spin."""
    J, one = (np.zeros(2, np.uint64), np.zeros(0, np.uint32), np.zeros(0)), np.ones(1)
    align(*J, np.ones((1, 2)), 0.0, 1)
    best_prefix(*J, one, np.zeros(1), np.zeros(1, np.intp))
    descend(*J, one, np.zeros(1))
    anneal(*J, one, np.zeros(1), one, one, np.zeros(1, np.int64))
