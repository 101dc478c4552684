"""Seeded random LCPs with a planted solution."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
import scipy.sparse as sp

from dcbench.families.base import Family
from dcbench.model.arrays import Vector
from dcbench.model.errors import require
from dcbench.model.lcp import LCP


@dataclass(frozen=True, kw_only=True)
class RandomLCP(Family):
    """M = BB' + I/10 + (C - C') for Gaussian B and C; `indefinite` negates a quarter of B's squares.

    Half of x is positive, the other half of w, and q follows. The problem does not carry the solution.
    """

    matrix: Literal["monotone", "indefinite"] = "monotone"
    n: int = 100
    density: float = 1.0
    seed: int = 0

    def __post_init__(self) -> None:
        require(self.n >= 2, f"n must be at least 2, not {self.n}")
        require(0 < self.density <= 1, f"density must be in (0, 1], not {self.density}")
        require(self.seed >= 0, f"seed must not be negative, not {self.seed}")

    @property
    def label(self) -> str:
        return f"{self.matrix}-{self.seed}" + (f"-d{self.density:g}" if self.density < 1 else "")

    def kind(self) -> type[LCP]:
        return LCP

    def build(self) -> LCP:
        return self.with_solution()[0]

    def with_solution(self) -> tuple[LCP, Vector]:
        n, rng = self.n, np.random.default_rng(self.seed)
        if self.density < 1:
            sampler = rng.standard_normal
            B, C = (
                sp.random_array((n, n), density=self.density, rng=rng, data_sampler=sampler) for _ in "BC"
            )
        else:
            B, C = rng.standard_normal((2, n, n))
        negative = max(1, n // 4) if self.matrix == "indefinite" else 0
        signs = sp.diags_array(np.where(np.arange(n) < negative, -1.0, 1.0))
        width = max(1.0, n * self.density)
        M = B @ signs @ B.T / width + signs / 10 + (C - C.T) / (2 * np.sqrt(width))
        positive, sizes = rng.permutation(n) < n // 2, rng.uniform(0.1, 1.0, n)
        x, w = np.where(positive, sizes, 0.0), np.where(positive, 0.0, sizes)
        return LCP(M, w - M @ x, name=self.label), x
