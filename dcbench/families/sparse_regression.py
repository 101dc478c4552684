"""Least squares with a nonconvex sparsity penalty, as a nonsmooth DC program."""

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from dcbench.families.base import Family
from dcbench.model.arrays import Vector, as_matrix, as_vector
from dcbench.model.dc import OracleDCProgram
from dcbench.model.errors import require, unknown
from dcbench.numerics.eigen import greatest_eigenvalue

PENALTIES = ("l1_l2", "capped_l1")


def regression_program(
    A: Any, b: Any, penalty: str = "l1_l2", weight: float = 0.01, cap: float = 0.1, name: str = ""
) -> OracleDCProgram:
    """|Ax - b|^2 / 2 + weight (|x|_1 - |x|_2), or + weight * sum of min(|x_i|, cap).

    g is L |x|^2 / 2 + weight |x|_1 with L = |A|^2, so that each subproblem is a soft threshold.
    """
    if penalty not in PENALTIES:
        raise unknown("penalty", penalty, PENALTIES)
    A = as_matrix("A", A)
    b = as_vector("b", b, A.shape[0])
    curvature = greatest_eigenvalue(A @ A.T if A.shape[0] < A.shape[1] else A.T @ A) or 1.0

    def relief(x: Vector) -> tuple[float, Vector]:
        """The convex function that the penalty takes off |x|_1, and a subgradient of it."""
        if penalty == "capped_l1":
            return float(np.maximum(np.abs(x) - cap, 0.0).sum()), np.sign(x) * (np.abs(x) > cap)
        length = float(np.linalg.norm(x))
        return length, x / (length or 1.0)

    return OracleDCProgram(
        lambda x: curvature * (x @ x) / 2 + weight * np.abs(x).sum(),
        lambda x: curvature * (x @ x) / 2 - np.sum((A @ x - b) ** 2) / 2 + weight * relief(x)[0],
        np.zeros(A.shape[1]),
        subgradient=lambda x: curvature * x - (A @ x - b) @ A + weight * relief(x)[1],
        subproblem=lambda y: np.sign(y) * np.maximum(np.abs(y) - weight, 0.0) / curvature,
        name=name,
    )


@dataclass(frozen=True, kw_only=True)
class SparseRegression(Family):
    """A Gaussian matrix with unit columns, and data from `nonzeros` coefficients of size 1 to 2."""

    penalty: Literal["l1_l2", "capped_l1"] = "l1_l2"
    n: int = 200
    samples: int = 80
    nonzeros: int = 8
    noise: float = 0.01
    weight: float = 0.05
    cap: float = 0.1
    seed: int = 0

    def __post_init__(self) -> None:
        require(1 <= self.nonzeros <= self.n, f"nonzeros must be from 1 to n, not {self.nonzeros}")
        require(self.samples >= 1, f"samples must be at least 1, not {self.samples}")
        require(min(self.noise, self.weight, self.cap, self.seed) >= 0, "no option may be negative")

    @property
    def label(self) -> str:
        return f"{self.penalty}-{self.samples}x{self.n}-{self.seed}"

    def kind(self) -> type[OracleDCProgram]:
        return OracleDCProgram

    def data(self) -> tuple[Vector, Vector, Vector]:
        """A, b and the planted coefficients."""
        rng, planted = np.random.default_rng(self.seed), np.zeros(self.n)
        A = rng.standard_normal((self.samples, self.n))
        A /= np.linalg.norm(A, axis=0)
        sizes = rng.uniform(1, 2, self.nonzeros) * rng.choice([-1, 1], self.nonzeros)
        planted[rng.choice(self.n, self.nonzeros, replace=False)] = sizes
        return A, A @ planted + self.noise * rng.standard_normal(self.samples), planted

    def build(self) -> OracleDCProgram:
        return regression_program(*self.data()[:2], self.penalty, self.weight, self.cap, self.label)
