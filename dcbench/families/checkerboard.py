"""The learning problem of Akoa 2005, section 9.3."""

from dataclasses import dataclass

import numpy as np

from dcbench.families.base import Family
from dcbench.model.arrays import Vector
from dcbench.model.errors import require
from dcbench.model.svm import SupportVectorMachine

HELD_OUT = 5000


@dataclass(frozen=True, kw_only=True)
class Checkerboard(Family):
    """An SVM on n uniform points of a board of unit squares, labelled by the colour of their square.

    The thesis gives C, but neither the board nor the kernel's width.
    """

    n: int = 1000
    width: float = 0.3
    C: float = 500.0
    squares: int = 4
    seed: int = 0

    def __post_init__(self) -> None:
        require(self.n >= 2, f"n must be at least 2, not {self.n}")
        require(0 < self.width < np.inf, f"width must be positive and finite, not {self.width}")
        require(0 < self.C < np.inf, f"C must be positive and finite, not {self.C}")
        require(self.squares >= 2, f"squares must be at least 2, not {self.squares}")
        require(self.seed >= 0, f"seed must not be negative, not {self.seed}")

    @property
    def label(self) -> str:
        return (
            f"board{self.squares}-w{self.width:g}"
            + (f"-C{self.C:g}" if self.C != 500 else "")
            + f"-{self.seed}"
        )

    def kind(self) -> type[SupportVectorMachine]:
        return SupportVectorMachine

    def build(self) -> SupportVectorMachine:
        for_training, for_testing = np.random.default_rng(self.seed).spawn(2)
        points, labels = self._draw(for_testing, HELD_OUT)
        training = self._draw(for_training, self.n)
        return SupportVectorMachine(
            *training, self.width, self.C, test_points=points, test_labels=labels, name=self.label
        )

    def _draw(self, rng: np.random.Generator, count: int) -> tuple[Vector, Vector]:
        points = rng.uniform(0, self.squares, (count, 2))
        return points, 1 - 2 * (np.floor(points).sum(axis=1) % 2)
