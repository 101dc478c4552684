"""Seeded semidefinite programs with a planted solution."""

from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from dcbench.families.base import Family
from dcbench.model.arrays import Vector
from dcbench.model.errors import require
from dcbench.model.semidefinite import SemidefiniteProgram

LARGEST_ORDER = 1000
ENTRIES = 3


@dataclass(frozen=True, kw_only=True)
class RandomSDP(Family):
    """One block of the given `order`, with `n` variables (by default as many as the order).

    F_1 = I, and each other F_i has a few Gaussian entries off the diagonal.
    The slack and the dual matrix are planted on complementary eigenspaces, and F_0 and c follow.
    """

    order: int = 20
    n: int | None = None
    seed: int = 0

    def __post_init__(self) -> None:
        require(
            2 <= self.order <= LARGEST_ORDER, f"order must be from 2 to {LARGEST_ORDER}, not {self.order}"
        )
        most = self.order * (self.order - 1) // 2 + 1
        require(self.n is None or 1 <= self.n <= most, f"n must be from 1 to {most}, not {self.n}")
        require(self.seed >= 0, f"seed must not be negative, not {self.seed}")

    @property
    def label(self) -> str:
        return f"sdp{self.order}-{self.seed}"

    def kind(self) -> type[SemidefiniteProgram]:
        return SemidefiniteProgram

    def build(self) -> SemidefiniteProgram:
        return self.with_solution()[0]

    def known_optimum(self) -> float:
        program, x = self.with_solution()
        return program.objective(x)

    def with_solution(self) -> tuple[SemidefiniteProgram, Vector]:
        order, n, rng = self.order, self.n or self.order, np.random.default_rng(self.seed)
        rows, columns = np.tril_indices(order, -1)
        matrices = [sp.eye_array(order, format="csr")]
        # No two matrices share a place, which makes them independent.
        for places in np.array_split(rng.permutation(rows.size)[: ENTRIES * (n - 1)], n - 1) if n > 1 else []:
            half = sp.csr_array(
                (rng.standard_normal(places.size), (rows[places], columns[places])), (order, order)
            )
            matrices.append(half + half.T)
        basis = np.linalg.qr(rng.standard_normal((order, order)))[0] * rng.uniform(0.5, 1.5, order)
        dual, slack = (part @ part.T for part in np.hsplit(basis, [max(1, order // 4)]))
        x = rng.standard_normal(n)
        offset = sum(weight * matrix for weight, matrix in zip(x, matrices, strict=True)) - slack
        cost = [(matrix * dual).sum() for matrix in matrices]
        return SemidefiniteProgram(cost, [offset, *matrices], name=self.label), x
