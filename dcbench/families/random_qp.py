"""Seeded nonconvex quadratic programs, drawn as in Akoa 2005, chapters 4, 6 and 7."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from dcbench.families.base import Family
from dcbench.model.arrays import Vector
from dcbench.model.errors import require
from dcbench.model.quadratic import QuadraticProgram

LARGEST = 5000
REFLECTIONS = 3


@dataclass(frozen=True, kw_only=True)
class RandomQP(Family):
    """The thesis's seeds are lost and it gives no box, so these are stand-ins of any size.

    | recipe | section | objective | region |
    |---|---|---|---|
    | indefinite | 4.4 | minimised, eigenvalues in (-1, 1) | Ax >= b in [-10, 10]^n |
    | floudas_pardalos | 4.4 | minimised, concave in half of x and linear in the rest | Ax <= b in [0, 1]^n |
    | monotone | 6.4 | maximised, eigenvalues in (-5, 5) | Ax <= b in [0, 5]^n |
    | type1 | 7.5.1 | maximised, eigenvalues in (0, 5) | Ax <= b in [0, 5]^n |
    | type2 | 7.5.2 | maximised, eigenvalues in (0, 10) | Ax <= b in [-100, 100]^n |

    `size` is a shorter way to give both n and m, as in "50x25".
    """

    recipe: Literal["indefinite", "floudas_pardalos", "monotone", "type1", "type2"] = "indefinite"
    n: int = 10
    m: int = 5
    size: str | None = None
    seed: int = 0

    def __post_init__(self) -> None:
        if self.size is not None:
            n, _, m = self.size.partition("x")
            require(n.isdecimal() and m.isdecimal(), f"size must be n and m, as in 50x25, not {self.size!r}")
            object.__setattr__(self, "n", int(n))
            object.__setattr__(self, "m", int(m))
        require(1 <= self.n <= LARGEST, f"n must be from 1 to {LARGEST}, not {self.n}")
        require(0 <= self.m <= LARGEST, f"m must be from 0 to {LARGEST}, not {self.m}")
        has_room = self.m <= self.n or self.recipe not in ("indefinite", "type2")
        require(has_room, f"the recipe {self.recipe} needs m <= n, not m = {self.m} and n = {self.n}")
        require(self.seed >= 0, f"seed must not be negative, not {self.seed}")

    @property
    def label(self) -> str:
        return f"{self.recipe}-{self.n}x{self.m}-{self.seed}"

    def kind(self) -> type[QuadraticProgram]:
        return QuadraticProgram

    def build(self) -> QuadraticProgram:
        n, m, rng = self.n, self.m, np.random.default_rng([self.seed, self.n, self.m])
        if self.recipe == "indefinite":
            Q, A, point = _sharing_axes(rng, n, m, (-1, 1))
            c = -Q @ point + rng.uniform(-1, 1, m) @ A + rng.uniform(-1, 1, n)
            return QuadraticProgram(Q, c, A, A @ point, None, -10, 10, name=self.label)
        if self.recipe == "type2":
            Q, A, point = _sharing_axes(rng, n, m, (0, 10))
            c = -Q @ point + rng.uniform(0, 1, m) @ A
            return QuadraticProgram(Q, c, A, None, A @ point, -100, 100, "max", name=self.label)
        if self.recipe == "floudas_pardalos":
            curvatures = np.where(np.arange(n) < (n + 1) // 2, -100.0, 0.0)
            c = np.where(curvatures < 0, rng.integers(10, 51, n), rng.integers(-50, 51, n))
            A = rng.integers(-9, 10, (m, n))
            b = A @ rng.uniform(0, 1, n) + rng.uniform(0, 1, m)
            return QuadraticProgram(np.diag(curvatures), c, A, None, b, 0, 1, name=self.label)
        Q = _reflected(rng, rng.uniform(-5 if self.recipe == "monotone" else 0, 5, n))
        c, A, b = rng.uniform(-5, 5, n), rng.uniform(-1, 1, (m, n)), rng.uniform(1, 5, m)
        return QuadraticProgram(Q, c, A, None, b, 0, 5, "max", name=self.label)


def _sharing_axes(
    rng: np.random.Generator, n: int, m: int, spectrum: tuple[float, float]
) -> tuple[Vector, Vector, Vector]:
    """Q = U diag(delta) U' and A = V [diag(sigma) 0] U', for random orthogonal U and V, and a point.

    The factors come from QR with fixed signs, since those of an SVD differ between libraries.
    """
    U, V = (q * np.sign(r.diagonal()) for q, r in (np.linalg.qr(rng.uniform(-1, 1, (k, k))) for k in (n, m)))
    A = V * rng.uniform(-1, 1, m) @ U[:, :m].T
    return U * rng.uniform(*spectrum, n) @ U.T, A, rng.uniform(-10, 10, n)


def _reflected(rng: np.random.Generator, eigenvalues: Vector) -> Vector:
    """P diag(eigenvalues) P', where P is a product of Householder reflections."""
    matrix = np.diag(eigenvalues)
    for normal in rng.uniform(-1, 1, (REFLECTIONS, eigenvalues.size)):
        for _side in ("left", "right"):
            matrix = (matrix - np.outer(2 * normal / (normal @ normal), normal @ matrix)).T
    return matrix
