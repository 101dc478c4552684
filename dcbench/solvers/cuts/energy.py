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
    def of(cls, Q: Matrix, c: Vector, constant: float) -> Self:
        J = sp.csr_array(Q, copy=True)
        if c.any():
            column = sp.csr_array(c[:, None])
            J = sp.block_array([[J, column], [column.T, None]], format="csr")
        J.eliminate_zeros()
        scale = 2.0 ** math.frexp(largest(J))[1]  # a power of two leaves whole numbers exact
        return cls(J / scale, scale, constant)

    @property
    def n(self) -> int:
        return self.J.shape[0]

    @cached_property
    def arrays(self) -> tuple[Vector, Vector, Vector]:
        return kernels.csr_arrays(self.J)

    @property
    def sweeps_at_once(self) -> int:
        return kernels.sweeps_at_once(self.J)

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
        doubt = min(self.spacing / 2, 1e-9 * max(abs(bound), abs(self.origin), self.spacing))
        steps = math.ceil((bound - doubt - self.origin) / self.spacing)
        return float(self.origin + steps * self.spacing)
