"""The scalable CUTE quadratic programs of Akoa 2005, Tables 2.3 and 3.1, built directly as sparse matrices.

Every builder takes the number of variables. Variables and rows come in CUTEst's order.
"""

from collections.abc import Callable
from functools import partial

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector
from dcbench.model.errors import require
from dcbench.model.quadratic import QuadraticProgram

#: The count of the variables z that couple the rows of BLOCKQP.
BLOCK = 5
#: Where BLOWEY's profile leaves 1, reaches -1, leaves it and is back at 1: each is (n // parts) * taken.
BLOWEY_KNOTS = {
    "A": ((5, 1), (5, 2), (5, 3), (5, 4)),
    "B": ((10, 1), (5, 2), (5, 3), (10, 9)),
    "C": ((5, 1), (2, 1), (2, 1), (5, 4)),
}


def _cyclic_rows(count: int, n: int, terms: dict[int, float]) -> Matrix:
    """Row i, counted from 1, has the weight `terms[k]` in the column k i, modulo n."""
    rows = np.tile(np.arange(count), len(terms))
    columns = (np.repeat(list(terms), count) * (rows + 1) - 1) % n
    return sp.csr_array((np.repeat(list(terms.values()), count), (rows, columns)), shape=(count, n))


def _ncvxqp(name: str, row_quarters: int, convex_quarters: int, n: int) -> QuadraticProgram:
    """A signed sum of i (x_i + x_2i + x_3i)^2 / 2, over x_i + 2 x_4i + 3 x_5i = 6 and a box."""
    require(n >= 4, f"{name} needs n of at least 4, not {n}")
    m, convex = (
        n // 2 if quarters == 2 else n // 4 * quarters for quarters in (row_quarters, convex_quarters)
    )
    index, squares = np.arange(1.0, n + 1), _cyclic_rows(n, n, {1: 1.0, 2: 1.0, 3: 1.0})
    Q = squares.T @ sp.diags_array(np.where(index <= convex, index, -index)) @ squares
    A = _cyclic_rows(m, n, {1: 1.0, 4: 2.0, 5: 3.0})
    return QuadraticProgram(Q, np.zeros(n), A, 6.0, 6.0, 0.1, 10.0, start=np.full(n, 0.5), name=name)


def _blockqp(number: int, n: int) -> QuadraticProgram:
    """Weighted products x_i y_i and |z|^2 / 2, over x_i +- y_i + sum(z) = 5 and one dense inequality."""
    name, (pairs, odd) = f"BLOCKQP{number}", divmod(n - BLOCK, 2)
    require(pairs >= 1 and not odd, f"{name} needs an odd n of at least {BLOCK + 2}, not {n}")
    weights = np.ones(pairs) if number <= 2 else np.arange(1, pairs + 1) / pairs
    Q = sp.block_diag(
        [sp.kron(sp.diags_array(weights), [[0.0, 1.0], [1.0, 0.0]]), sp.eye_array(BLOCK)], "csr"
    )
    Q.eliminate_zeros()
    pair = [[1.0, -1.0 if number in (2, 4) else 1.0]]
    equations = sp.hstack([sp.kron(sp.eye_array(pairs), pair), sp.csr_array(np.ones((pairs, BLOCK)))])
    A, sides = sp.vstack([equations, sp.csr_array(np.ones((1, n)))]), np.full(pairs, float(BLOCK))
    is_pair = np.arange(n) < 2 * pairs
    box = np.where(is_pair, -1.0, 0.0), np.where(is_pair | (number == 5), 1.0, 2.0)
    rows = np.r_[sides, BLOCK + 1], np.r_[sides, np.inf]
    return QuadraticProgram(Q, np.zeros(n), A, *rows, *box, start=np.full(n, 0.5), name=name)


def _interleaved(first: Vector | float, second: Vector | float, count: int) -> Vector:
    return np.column_stack([np.broadcast_to(part, count) for part in (first, second)]).ravel()


def _blowey(case: str, n: int) -> QuadraticProgram:
    """One step of Blowey and Elliott's Cahn-Hilliard model in the variables u_0, w_0, u_1, w_1, ..."""
    name, points, steps = f"BLOWEY{case}", n // 2, n // 2 - 1
    require(steps >= 10 and n % 2 == 0, f"{name} needs an even n of at least 22, not {n}")
    a, b, c, d = (steps // parts * taken for parts, taken in BLOWEY_KNOTS[case])
    profile, mesh = np.interp(np.arange(points), [a, b, c, d], [1.0, -1.0, -1.0, 1.0]), 1 / steps**2
    difference = sp.eye_array(steps, points, k=1) - sp.eye_array(steps, points)
    laplacian, identity = difference.T @ difference, sp.eye_array(points)
    trapezium = sp.csr_array(np.r_[0.5, np.ones(steps - 1), 0.5][None])
    order = _interleaved(np.arange(points), points + np.arange(points), points)
    Q = sp.block_array([[2 * laplacian, mesh * identity], [mesh * identity, None]], format="csr")
    A = sp.block_array([[trapezium, None], [laplacian, -mesh * identity]], format="csr")
    cost = _interleaved(-mesh * profile - laplacian @ profile, -2 * mesh * profile, points)
    sides = np.r_[steps + a + b - c - d, np.zeros(points)]
    upper, start = _interleaved(1.0, np.inf, points), _interleaved(profile, 0.0, points)
    return QuadraticProgram(
        Q[order][:, order], cost, A[:, order], sides, sides, -upper, upper, start=start, name=name
    )


def _qpnband(n: int) -> QuadraticProgram:
    """A banded indefinite objective over x_i + x_(i + n/2) = 1.

    CUTEst has >= in these rows; the optimum that Table 3.1 prints belongs to the equations.
    """
    require(n >= 2 and n % 2 == 0, f"QPNBAND needs an even n of at least 2, not {n}")
    band, half = -np.ones(n - 1), sp.eye_array(n // 2)
    Q = sp.diags_array([band, np.repeat([-2.0, 2.0], n // 2), band], offsets=[-1, 0, 1])
    cost, A = -np.arange(1, n + 1) / n, sp.hstack([half, half])
    return QuadraticProgram(Q, cost, A, 1.0, 1.0, 0.0, 2.0, start=np.zeros(n), name="QPNBAND")


def _genhs28(n: int) -> QuadraticProgram:
    """The sum of (x_i + x_(i+1))^2 over x_i + 2 x_(i+1) + 3 x_(i+2) = 1."""
    require(n >= 3, f"GENHS28 needs n of at least 3, not {n}")
    pairs = sp.diags_array([1.0, 1.0], offsets=[0, 1], shape=(n - 1, n))
    A = sp.diags_array([1.0, 2.0, 3.0], offsets=[0, 1, 2], shape=(n - 2, n))
    start = np.r_[-4.0, np.ones(n - 1)]
    return QuadraticProgram(2 * pairs.T @ pairs, np.zeros(n), A, 1.0, 1.0, start=start, name="GENHS28")


def _builders() -> dict[str, Callable[[int], QuadraticProgram]]:
    builders: dict[str, Callable[[int], QuadraticProgram]] = {"GENHS28": _genhs28, "QPNBAND": _qpnband}
    builders |= {f"BLOCKQP{number}": partial(_blockqp, number) for number in range(1, 6)}
    builders |= {f"BLOWEY{case}": partial(_blowey, case) for case in BLOWEY_KNOTS}
    for convex in (1, 2, 3):
        rows = {
            f"NCVXQP{convex}": 2,
            f"NCVXQP{3 + convex}": 1,
            f"NCVXQP{6 + convex}": 3,
            f"NCVXBQP{convex}": 0,
        }
        builders |= {name: partial(_ncvxqp, name, quarters, convex) for name, quarters in rows.items()}
    return dict(sorted(builders.items()))


BUILDERS = _builders()
