"""The compiled inner loops. Each lowers the energy s'Js/2 of a symmetric J with a zero diagonal.

J comes as the three arrays of its CSR form, and `field` is Js.
"""

import numpy as np
import scipy.sparse as sp
from numba import njit

from dcbench.model.arrays import Matrix, Vector

#: A flip must gain this much, with J scaled to a largest entry near 1, so that rounding cannot make a cycle.
LEAST_GAIN = 1e-11
OVER_RELAXATION = 1.5
#: The entries of J that a loop may visit between two looks at the clock.
WORK_AT_ONCE = 20_000_000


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


@njit(cache=True)
def relax_over_face(
    starts: Vector,
    columns: Vector,
    values: Vector,
    shifts: Vector,
    free: Vector,
    x: Vector,
    gradient: Vector,
    tolerance: float,
    sweeps: int,
) -> None:
    """Over-relaxed coordinate descent on a convex x'(J + diag(shifts))x/2 + c'x, for `free` in [-1, 1].

    It ends when the tangent at `x` falls by no more than `tolerance` over the face.
    """
    for _ in range(sweeps):
        fall = 0.0
        for i in free:
            fall += abs(gradient[i]) + gradient[i] * x[i]
            moved = min(1.0, max(-1.0, x[i] - OVER_RELAXATION * gradient[i] / shifts[i]))
            step, x[i] = moved - x[i], moved
            if step:
                gradient[i] += step * shifts[i]
                for entry in range(starts[i], starts[i + 1]):
                    gradient[columns[entry]] += step * values[entry]
        if fall <= tolerance:
            return


def csr_arrays(J: Matrix) -> tuple[Vector, Vector, Vector]:
    """J as the loops take it. Unsigned indices spare them the test for a negative one."""
    J = sp.csr_array(J)
    return J.indptr.astype(np.uint64), J.indices.astype(np.uint32), J.data.astype(float)


def sweeps_at_once(J: Matrix) -> int:
    return max(1, WORK_AT_ONCE // (J.size + J.shape[0]))


def compile_all() -> None:
    """Compile the loops, or load them from numba's cache, by running each on one lone spin."""
    J, one = csr_arrays(np.zeros((1, 1))), np.ones(1)
    align(*J, np.ones((1, 2)), 0.0, 1)
    best_prefix(*J, one, np.zeros(1), np.zeros(1, np.intp))
    relax_over_face(*J, one, np.zeros(0, np.intp), one, np.zeros(1), 0.0, 1)
    descend(*J, one, np.zeros(1))
    anneal(*J, one, np.zeros(1), one, one, np.zeros(1, np.int64))
