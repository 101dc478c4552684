"""Small nonconvex QPs, with their optima by enumeration of the faces of their regions."""

from itertools import combinations

import numpy as np
import scipy.sparse as sp

from dcbench import QuadraticProgram


def optimum_by_faces(problem):
    """The best of the feasible points that are stationary on some face. None if the region is empty."""
    n, Q, A = problem.n, sp.csr_array(problem.Q).toarray(), sp.csr_array(problem.A).toarray()
    normals = np.vstack([np.eye(n), A, -np.eye(n), -A])
    sides = np.r_[problem.upper, problem.row_upper, -problem.lower, -problem.row_lower]
    values = []
    for size in range(n + 1):
        faces = np.array(list(combinations(np.flatnonzero(np.isfinite(sides)), size)), int)
        if not len(faces):
            continue
        systems = np.zeros((len(faces), n + size, n + size))
        systems[:, :n, :n], systems[:, n:, :n] = Q, normals[faces]
        systems[:, :n, n:] = normals[faces].transpose(0, 2, 1)
        regular = np.abs(np.linalg.det(systems)) > 1e-10
        right = np.hstack([np.tile(-problem.c, (len(faces), 1)), sides[faces]])
        points = np.linalg.solve(systems[regular], right[regular, :, None])[:, :n, 0]
        values += [problem.objective(x) for x in points[(points @ normals.T <= sides + 1e-9).all(axis=1)]]
    return (min if problem.sense == "min" else max)(values, default=None)


def small_qp(seed, n, concave=False):
    """By turns either sense, dense or sparse, with no row, inequalities, or an equation as well."""
    rng, sense, m = np.random.default_rng(seed), ("min", "max")[seed % 2], (0, 2, 3)[seed % 3]
    Q, c, A = rng.normal(0, 2, (n, n)), rng.normal(0, 2, n), rng.normal(size=(m, n))
    if concave:
        Q = (Q @ Q.T + np.eye(n)) * (1 if sense == "max" else -1)
    lower = rng.uniform(-2, 1, n)
    upper = lower + rng.uniform(0.5, 3, n)
    inside = A @ rng.uniform(lower, upper)
    row_lower, row_upper = np.full(m, -np.inf), inside + rng.uniform(0, 1, m)
    if m == 3:
        row_lower[0] = row_upper[0] = inside[0]
    stored = sp.csr_array if seed % 4 == 3 else np.array
    rows = (stored(A), row_lower, row_upper) if m else (None, None, None)
    return QuadraticProgram(stored(Q), c, *rows, lower, upper, sense, constant=1.5)


def assert_brackets(problem, result, optimum, gap=None):
    """The optimum lies between the bound and the value, which are within `gap` of each other."""
    sign, unit = (1 if problem.sense == "min" else -1), max(1.0, abs(optimum))
    assert sign * (result.bound - optimum) <= 1e-8 * unit
    assert not sign * (optimum - result.objective) > 1e-7 * unit
    if gap is not None:
        assert (result.status, result.verified) == ("converged", True), result
        assert abs(result.objective - result.bound) <= gap * unit * 1.02
