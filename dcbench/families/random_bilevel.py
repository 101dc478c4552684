"""Seeded random linear bilevel programs."""

from dataclasses import dataclass

import numpy as np

from dcbench.families.base import Family
from dcbench.model.bilevel import BilevelProgram
from dcbench.model.errors import require


@dataclass(frozen=True, kw_only=True)
class RandomBilevel(Family):
    """Both levels maximise over x, y >= 0 and the follower's Az <= b, with whole numbers for data.

    A's entries lie in [-15, 45], b in [1, 50] and both objectives' coefficients in [-20, 20]. A last row is
    positive throughout, so the region is bounded; it holds the origin, so an optimum exists.
    `rows` is 40% of the number of variables unless it is given.
    """

    n_leader: int = 50
    n_follower: int = 50
    rows: int | None = None
    density: float = 0.4
    seed: int = 0

    def __post_init__(self) -> None:
        require(self.n_leader >= 0, f"n_leader must not be negative, not {self.n_leader}")
        require(self.n_follower >= 1, f"n_follower must be at least 1, not {self.n_follower}")
        require(self.rows is None or self.rows >= 1, f"rows must be at least 1, not {self.rows}")
        require(0 < self.density <= 1, f"density must be in (0, 1], not {self.density}")
        require(self.seed >= 0, f"seed must not be negative, not {self.seed}")

    @property
    def label(self) -> str:
        rows = "" if self.rows is None else f"-m{self.rows}"
        density = "" if self.density == RandomBilevel.density else f"-d{self.density:g}"
        return f"bilevel-{self.n_leader}+{self.n_follower}{rows}{density}-{self.seed}"

    def kind(self) -> type[BilevelProgram]:
        return BilevelProgram

    def build(self) -> BilevelProgram:
        n, rng = self.n_leader + self.n_follower, np.random.default_rng(self.seed)
        m = self.rows or max(1, round(0.4 * n))
        A = rng.integers(-15, 46, (m, n)) * (rng.random((m, n)) < self.density)
        A[-1] = rng.integers(1, 6, n)
        c, follower_c = rng.integers(-20, 21, (2, n))
        b = rng.integers(1, 51, m)
        return BilevelProgram(c, follower_c, self.n_leader, A, None, b, 0.0, sense="max", name=self.label)
