"""The decomposition of (QP3), the concave form of an LCP."""

import numpy as np

from dcbench.axes.decompositions.base import Split
from dcbench.model.arrays import Vector
from dcbench.model.lcp import ComplementarityProgram
from dcbench.numerics.linear_program import WarmLP
from dcbench.numerics.solution import Solution

COMPLEMENTARY = 1e-10


class ComplementaritySplit(Split):
    """g is the region's indicator and h the sum of max(-x_i, -w_i): Akoa 2005, (3.47) and (3.48)."""

    def __init__(self, program: ComplementarityProgram) -> None:
        self._lcp, self._program = program.lcp, WarmLP(program.region)

    def subgradient(self, x: Vector) -> Vector:
        takes_x = (x <= self._lcp.slack(x)).astype(float)
        return -takes_x - self._lcp.M.T @ (1 - takes_x)

    def minimise(self, slope: Vector, seconds: float) -> Solution:
        return self._program.solve(-slope, seconds)

    def stationarity(self, x: Vector, slope: Vector) -> float:
        # The objective is never negative on the region, so a complementary point minimises it.
        critical = self._lcp.residual(x) <= COMPLEMENTARY or np.array_equal(self.subgradient(x), slope)
        return 0.0 if critical else np.nan
