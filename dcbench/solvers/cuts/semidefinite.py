"""The semidefinite relaxation by DCA on unit vectors, and the bound that its multipliers prove."""

import math

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import reverse_cuthill_mckee
from scipy.sparse.linalg import ArpackError, eigsh

from dcbench.model.arrays import Matrix, Vector
from dcbench.model.monitor import Monitor
from dcbench.numerics.kkt import KKTSystem
from dcbench.solvers.cuts import kernels
from dcbench.solvers.cuts.energy import Energy

BOOST = 0.8
CRITICAL = 1e-8
MOST_RANK = 32
MOST_SWEEPS = 400
LARGEST_DENSE = 200
#: The factor's entries above which no factorisation is tried: those of a dense one of order 10000.
LARGEST_FACTOR = 5e7
#: Multiplications a second, as the envelope counts them; it only decides whether the time left will do.
FACTOR_SPEED = 2e10
#: Covers the rounding of the factorisation and of the sums.
ROUNDING = 1e-9


def enough_rank(n: int) -> int:
    """Some solution has a rank below the square root of 2n; in practice it is far lower."""
    return min(MOST_RANK, math.isqrt(2 * n) + 2)


def relax(
    energy: Energy, rank: int, rng: np.random.Generator, monitor: Monitor, seconds: float = math.inf
) -> Vector:
    """Unit vectors, one to a row, that nearly minimise the sum of J_ij v_i'v_j."""
    vectors = rng.standard_normal((energy.n, rank))
    vectors /= np.linalg.norm(vectors, axis=1, keepdims=True)
    at_once, deadline = min(20, max(1, energy.sweeps_at_once // rank)), monitor.elapsed + seconds
    for _ in range(0, MOST_SWEEPS, at_once):
        slack = kernels.align(*energy.arrays, vectors, BOOST, at_once)
        if slack <= CRITICAL or monitor.interruption() or monitor.elapsed > deadline:
            break
    return vectors


def termwise_bound(energy: Energy) -> float:
    """Every coupling satisfied at once. For a cut, the sum of the positive weights."""
    return -float(np.abs(energy.J.data).sum()) / 2


def proved_bound(energy: Energy, vectors: Vector, monitor: Monitor) -> float:
    """A lower bound of the energy from any vectors at all; -inf if the proof is too large or too slow.

    If J + t diag(y) is positive definite, then s'Js >= -t sum(y) for all spins. Here y holds the lengths
    of the fields, an eigenvalue suggests t, and the inertia of a factorisation proves it.
    """
    coupled = np.flatnonzero(np.diff(energy.J.indptr))
    if not coupled.size:
        return 0.0
    J = energy.J[coupled][:, coupled]
    lengths = np.maximum(np.linalg.norm(J @ vectors[coupled], axis=1), 1e-6 * abs(J).sum(axis=1))
    widths = _envelope(J)
    seconds = float(widths @ widths) / FACTOR_SPEED
    if widths.sum() > LARGEST_FACTOR or seconds > monitor.remaining or monitor.interruption():
        return -math.inf
    scaling = sp.diags_array(lengths**-0.5)
    scaled = sp.csr_array(scaling @ J @ scaling)
    (estimate, margin), system = _depth(scaled), KKTSystem(scaled)
    while not system.factorise(estimate + margin):
        if seconds > monitor.remaining or monitor.interruption() or margin > estimate:
            return -math.inf
        margin *= 8
    return -(estimate + margin + ROUNDING) * float(lengths.sum()) / 2


def _depth(scaled: Matrix) -> tuple[float, float]:
    """An estimate of minus the least eigenvalue, which is 1 at the relaxation's solution, and its doubt."""
    n = scaled.shape[0]
    if n <= LARGEST_DENSE:
        return -float(np.linalg.eigvalsh(scaled.toarray())[0]), ROUNDING
    first = np.random.default_rng(0).standard_normal(n)
    try:
        (value,), _ = eigsh(scaled, k=1, which="SA", v0=first, tol=2e-4, maxiter=100)
    except ArpackError:
        return 1.0, 1e-3
    return -float(value), 1e-4


def _envelope(J: Matrix) -> Vector:
    """The width of each row of a factor in a banded order, which a sparse factor seldom exceeds.

    The last row is left out of the order, since the spin of a linear term is coupled to all the others.
    """
    body = J[:-1, :-1]
    order = reverse_cuthill_mckee(body, symmetric_mode=True)
    entries, widths = sp.coo_array(body[order][:, order]), np.zeros(body.shape[0])
    np.maximum.at(widths, entries.row, (entries.row - entries.col).astype(float))
    return widths + 1
