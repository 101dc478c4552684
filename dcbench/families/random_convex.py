"""Seeded sparse LPs and convex QPs with a planted solution."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
import scipy.sparse as sp

from dcbench.families.base import Family
from dcbench.model.arrays import Matrix, Vector
from dcbench.model.errors import require
from dcbench.model.quadratic import QuadraticProgram

ROW_ENTRIES, REACH = 5, 30


def _staircase(rng: np.random.Generator, m: int, n: int) -> Matrix:
    """A few Gaussian entries in each row, near its place along the diagonal."""
    rows = np.repeat(np.arange(m), ROW_ENTRIES)
    columns = (rows * n // m + rng.integers(-REACH, REACH + 1, rows.size)) % n
    return sp.csr_array((rng.standard_normal(rows.size), (rows, columns)), shape=(m, n))


def _sides(rng: np.random.Generator, values: Vector) -> tuple[Vector, Vector, Vector]:
    """Bounds around `values`, half with no upper side, and multipliers for the half that are active."""
    tight, size = rng.random(values.size) < 0.5, rng.uniform(0.1, 1.0, values.size)
    upper = np.where(rng.random(values.size) < 0.5, np.inf, values + rng.uniform(0.5, 2.0, values.size))
    return np.where(tight, values, values - size), upper, np.where(tight, size, 0.0)


@dataclass(frozen=True, kw_only=True)
class RandomConvex(Family):
    """n variables and n/2 rows, a third of them equations. The quadratic objective's Hessian has rank n/2."""

    objective: Literal["linear", "quadratic"] = "quadratic"
    n: int = 100
    seed: int = 0

    def __post_init__(self) -> None:
        require(self.n >= 2, f"n must be at least 2, not {self.n}")
        require(self.seed >= 0, f"seed must not be negative, not {self.seed}")

    @property
    def label(self) -> str:
        return f"{self.objective}-{self.seed}"

    def kind(self) -> type[QuadraticProgram]:
        return QuadraticProgram

    def build(self) -> QuadraticProgram:
        return self.with_solution()[0]

    def known_optimum(self) -> float:
        program, x = self.with_solution()
        return program.objective(x)

    def with_solution(self) -> tuple[QuadraticProgram, Vector]:
        n, m, rng = self.n, self.n // 2, np.random.default_rng(self.seed)
        A, root, x = _staircase(rng, m, n), _staircase(rng, m, n), rng.standard_normal(n)
        Q = root.T @ root if self.objective == "quadratic" else sp.csr_array((n, n))
        lower, upper, reduced_costs = _sides(rng, x)
        row_lower, row_upper, multipliers = _sides(rng, A @ x)
        equations = slice(0, None, 3)
        row_lower[equations] = row_upper[equations] = (A @ x)[equations]
        c = multipliers @ A + reduced_costs - Q @ x
        return QuadraticProgram(Q, c, A, row_lower, row_upper, lower, upper, name=self.label), x
