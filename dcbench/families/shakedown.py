"""Limit and shakedown analyses of a plate with a hole and of a thick tube."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from typing import Literal

import numpy as np

from dcbench.families.base import Family
from dcbench.families.structures import solids
from dcbench.families.structures.elasticity import Discretisation
from dcbench.model.arrays import Matrix, Vector
from dcbench.model.errors import require
from dcbench.model.shakedown import Shakedown

HOLES = {"plate": 0.2, "tube": 0.5}


@lru_cache(maxsize=1)  # a sweep over the loads needs one elastic analysis
def _analysed(structure: str, elements: int, hole: float, poisson: float) -> tuple[Matrix, Vector, Vector]:
    mesh = Discretisation((solids.plate if structure == "plate" else solids.tube)(elements, hole))
    return mesh.equilibrium, mesh.elastic_stresses(poisson), mesh.outlines()


@dataclass(frozen=True, kw_only=True)
class Structure(Family):
    """A mesh of `elements` bricks, which has 48 * elements + 1 variables.

    `load` is the traction or the pressure, in yield stresses. The plate bears two loads, along x and y, in
    the ratio cos(angle) : sin(angle) with `angle` in degrees; the larger is `load`. A `limit` analysis
    holds them fixed. In a `shakedown` analysis each varies on its own between `least` times its value
    and its value. `hole` is the inner diameter over the width; `HOLES` has its defaults.
    """

    structure: Literal["plate", "tube"] = "plate"
    elements: int = 72
    analysis: Literal["limit", "shakedown"] = "limit"
    load: float = 1.0
    angle: float = 0.0
    least: float = 0.0
    hole: float | None = None
    poisson: float = 0.3

    def __post_init__(self) -> None:
        even = self.elements >= 4 and self.elements % 2 == 0
        require(even, f"elements must be an even number from 4, not {self.elements}")
        require(self.load != 0, "the load is zero, so the load factor has no limit")
        require(np.isfinite([self.load, self.angle]).all(), "load and angle must be finite")
        require(self.structure == "plate" or not self.angle, "the tube has one load, and so no angle")
        require(-1 <= self.least < 1, f"least must be in [-1, 1), not {self.least}")
        require(self.analysis == "shakedown" or not self.least, "least needs analysis='shakedown'")
        require(self.hole is None or 0 < self.hole < 1, f"hole must be in (0, 1), not {self.hole}")
        require(-1 < self.poisson < 0.5, f"poisson must be in (-1, 0.5), not {self.poisson}")

    @property
    def label(self) -> str:
        options = ("load", "angle", "least", "hole", "poisson")
        changed = [
            f"{name}{value:g}"
            for name in options
            if (value := getattr(self, name)) != getattr(Structure, name)
        ]
        return "-".join([self.structure, self.analysis, *changed])

    def kind(self) -> type[Shakedown]:
        return Shakedown

    def build(self) -> Shakedown:
        hole = self.hole or HOLES[self.structure]
        equilibrium, stresses, outlines = _analysed(self.structure, self.elements, hole, self.poisson)
        elastic = np.tensordot(self._vertices()[:, : len(stresses)], stresses, 1)
        return Shakedown(equilibrium, elastic, 1.0, outlines=outlines, name=self.label)

    def _vertices(self) -> Vector:
        """The distinct corners of the load domain (8.13), a row each."""
        angle = np.radians(self.angle)
        direction = np.array([np.cos(angle), np.sin(angle)]).round(15)
        peaks = self.load * direction / np.abs(direction).max()
        shares = (1.0,) if self.analysis == "limit" else (1.0, self.least)
        return np.array(list(dict.fromkeys(product(*np.outer(peaks, shares)))))
