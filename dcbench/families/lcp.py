"""LCP6 to LCP13 of Akoa 2005, section 3.8.2, at any order.

The thesis takes them from Zhao and Li (2003) without printing them. These are reconstructions:
the classical matrices, which fit the printed times and DCA's printed counts.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np
import scipy.sparse as sp

from dcbench.families.base import Family
from dcbench.model.arrays import Matrix, Vector
from dcbench.model.errors import require
from dcbench.model.lcp import LCP


def _murty(n: int) -> Matrix:
    return np.triu(np.full((n, n), 2.0), 1) + np.eye(n)


def _fathi(n: int) -> Matrix:
    """U'U for Murty's U, entry by entry."""
    index = np.arange(n)
    return 4.0 * np.minimum.outer(index, index) + 2 - np.eye(n)


def _tridiagonal(n: int, below: float, above: float, corner: float = 4.0) -> Matrix:
    diagonal = np.r_[corner, np.full(n - 1, 4.0)]
    return sp.diags_array([np.full(n - 1, below), diagonal, np.full(n - 1, above)], offsets=[-1, 0, 1])


@dataclass(frozen=True, kw_only=True)
class ClassicalLCP(Family):
    name: Literal["LCP6", "LCP7", "LCP8", "LCP9", "LCP10", "LCP11", "LCP12", "LCP13"] = "LCP6"
    n: int = 200

    def __post_init__(self) -> None:
        require(self.n >= 2, f"n must be at least 2, not {self.n}")

    @property
    def label(self) -> str:
        return self.name

    def kind(self) -> type[LCP]:
        return LCP

    def build(self) -> LCP:
        return LCP(*self._data(), name=self.name)

    def _data(self) -> tuple[Matrix, Vector]:
        n, ones = self.n, np.ones(self.n)
        match self.name:
            case "LCP6":
                return _fathi(n), -ones
            case "LCP7":  # Ahn
                return _tridiagonal(n, 1.0, -2.0), -ones
            case "LCP8":  # Geiger and Kanzow
                return _tridiagonal(n, -1.0, -1.0), -ones
            case "LCP9":
                return _murty(n), -ones
            case "LCP10":
                return sp.diags_array(np.arange(1, n + 1) / n), -ones
            case "LCP11":
                return _tridiagonal(n, 1.0, -2.0, corner=-4.0), np.r_[0, ones[1:]]
            case "LCP12":
                return _tridiagonal(n, -1.0, -1.0, corner=-4.0), np.r_[0, 0, ones[2:]]
            case "LCP13":
                matrix = _murty(n)
                matrix[-1, -1] = -1
                return matrix, np.r_[-ones[1:], 0]
