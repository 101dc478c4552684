"""Seeded random graphs and 0-1 programs, which stand in for the lost instances of Akoa 2005, chapter 5."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
import scipy.sparse as sp

from dcbench.families.base import Family
from dcbench.model.arrays import Vector
from dcbench.model.binary import BinaryQuadraticProgram
from dcbench.model.errors import require
from dcbench.model.maxcut import MaxCut


def _pairs(n: int, count: int, rng: np.random.Generator) -> Vector:
    """Distinct pairs i < j, drawn uniformly without listing them all."""
    ranks = rng.choice(n * (n - 1) // 2, count, replace=False)
    firsts = np.arange(n) * (np.arange(n) - 1) // 2
    j = np.searchsorted(firsts, ranks, side="right") - 1
    return np.column_stack([ranks - firsts[j], j])


@dataclass(frozen=True, kw_only=True)
class _Seeded(Family):
    n: int = 100
    seed: int = 0

    def __post_init__(self) -> None:
        require(self.n >= 2, f"n must be at least 2, not {self.n}")
        require(self.seed >= 0, f"seed must not be negative, not {self.seed}")


@dataclass(frozen=True, kw_only=True)
class RandomGraph(_Seeded):
    """`degree` n / 2 edges, or all that fit. The mean degree 3 gives cuts near the printed ones."""

    degree: float = 3.0
    weights: Literal["unit", "signs", "normal"] = "unit"

    def __post_init__(self) -> None:
        super().__post_init__()
        require(0 < self.degree < np.inf, f"degree must be positive and finite, not {self.degree}")

    @property
    def label(self) -> str:
        return f"{self.weights}-{self.seed}" + (f"-d{self.degree:g}" if self.degree != 3 else "")

    def kind(self) -> type[MaxCut]:
        return MaxCut

    def build(self) -> MaxCut:
        rng, count = np.random.default_rng(self.seed), round(min(self.degree, self.n - 1) * self.n / 2)
        edges, normal = _pairs(self.n, count, rng), rng.standard_normal(count)
        weights = {"unit": 1.0, "signs": np.sign(normal), "normal": normal}[self.weights]
        return MaxCut.from_edges(self.n, edges, weights, name=self.label)


@dataclass(frozen=True, kw_only=True)
class RandomBinary(_Seeded):
    """Problem (P): minimise x'Qx/2 over {0, 1}^n. Entries are whole numbers from -100 to 100."""

    density: float = 0.1

    def __post_init__(self) -> None:
        super().__post_init__()
        require(0 < self.density <= 1, f"density must be in (0, 1], not {self.density}")

    @property
    def label(self) -> str:
        return f"binary-{self.seed}" + (f"-d{self.density:g}" if self.density != 0.1 else "")

    def kind(self) -> type[BinaryQuadraticProgram]:
        return BinaryQuadraticProgram

    def build(self) -> BinaryQuadraticProgram:
        n, rng = self.n, np.random.default_rng(self.seed)
        pairs = _pairs(n, round(self.density * n * (n - 1) / 2), rng)
        upper = sp.coo_array((rng.integers(-100, 101, len(pairs)), tuple(pairs.T)), shape=(n, n))
        Q = upper + upper.T + sp.diags_array(rng.integers(-100, 101, n).astype(float))
        return BinaryQuadraticProgram(Q, np.zeros(n), name=self.label)
