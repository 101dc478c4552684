"""A two-valued program as the energy s'Js/2 of spins, the form that the compiled loops work on."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.model.quadratic import QuadraticProgram
from dcbench.solvers.cuts import kernels

#: The entries of J that a compiled loop may visit between two looks at the clock.
WORK_AT_ONCE = 20_000_000
EXACT_INTEGERS = 2**50


@dataclass(frozen=True, eq=False)
class Energy:
    """The program's objective is `scale` s'Js/2 + `constant`.

    A linear term becomes the couplings of one more spin, which stands for +1.
    """

    J: Matrix
    scale: float = 1.0
    constant: float = 0.0

    @classmethod
    def of(cls, spins: QuadraticProgram) -> Self:
        J = sp.csr_array(spins.Q, copy=True)
        if spins.c.any():
            column = sp.csr_array(spins.c[:, None])
            J = sp.block_array([[J, column], [column.T, None]], format="csr")
        J.eliminate_zeros()
        scale = 2.0 ** math.frexp(largest(J))[1]  # a power of two leaves whole numbers exact
        return cls(J / scale, scale, spins.constant)

    @property
    def n(self) -> int:
        return self.J.shape[0]

    @cached_property
    def arrays(self) -> tuple[Vector, Vector, Vector]:
        """J for the compiled loops. Unsigned indices spare them the test for a negative one."""
        return self.J.indptr.astype(np.uint64), self.J.indices.astype(np.uint32), self.J.data.astype(float)

    @property
    def sweeps_at_once(self) -> int:
        return max(1, WORK_AT_ONCE // (self.J.nnz + self.n))

    def __call__(self, spins: Vector) -> float:
        return float(spins @ (self.J @ spins)) / 2

    def objective(self, energy: float) -> float:
        return self.scale * energy + self.constant

    def descended(self, spins: Vector) -> Vector:
        spins = np.array(spins, float)
        kernels.descend(*self.arrays, spins, self.J @ spins)
        return spins


@dataclass(frozen=True)
class Lattice:
    """With whole-number data, the objective at any vertex is `origin` plus a multiple of `spacing`."""

    origin: float
    spacing: float

    @classmethod
    def of(cls, spins: QuadraticProgram) -> Self:
        # The coefficients in variables b = (1 + u)/2 of zeros and ones.
        corner = -np.ones(spins.n)
        coefficients = np.r_[4 * sp.csr_array(spins.Q).data, 2 * spins.gradient(corner)]
        doubled = 2 * coefficients
        is_whole = not (doubled % 1).any() and np.abs(doubled).sum() < EXACT_INTEGERS
        return cls(spins.objective(corner), np.gcd.reduce(doubled.astype(np.int64)) / 2 if is_whole else 0.0)

    def raised(self, bound: float) -> float:
        """The least value that the objective can take from `bound` on."""
        if not self.spacing or not math.isfinite(bound):
            return bound
        doubt = 1e-9 * max(abs(bound), abs(self.origin), self.spacing)
        steps = math.ceil((bound - doubt - self.origin) / self.spacing)
        return float(self.origin + steps * self.spacing)
