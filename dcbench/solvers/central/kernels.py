"""Kernel functions: convex, and zero with their slope at 1."""

from dataclasses import dataclass

import numpy as np

from dcbench.model.arrays import Vector


@dataclass(frozen=True)
class PowerKernel:
    """(p + 1) t^2 - (p + 2) t + t^-p, which is (42) in Djeffal 2013."""

    power: float

    def value(self, t: Vector) -> Vector:
        return (self.power + 1) * t**2 - (self.power + 2) * t + t**-self.power

    def slope(self, t: Vector) -> Vector:
        return 2 * (self.power + 1) * t - (self.power + 2) - self.power * t ** (-self.power - 1)

    def default_step(self, delta: float) -> float:
        """(65), for delta = |slope|/2."""
        p = self.power
        return 1 / (3 * (p + 1) * (p + 2) * delta ** ((p + 2) / (p + 1)))

    def steps_to_centre(self, order: int, reduction: float, threshold: float) -> float:
        """The most default steps that one fall of mu can need: Lemma 49, with (54)."""
        p = self.power
        distance = order**0.5 * reduction + (threshold / (p + 1)) ** 0.5
        highest = (p + 1) * (p + 2) / (2 * (1 - reduction)) * distance**2
        return 6 * (p + 1) ** ((3 * p + 4) / (2 * p + 2)) * highest ** ((p + 2) / (2 * p + 2))


@dataclass(frozen=True)
class LogarithmicKernel:
    """(t^2 - 1)/2 - log t, which gives the classical direction."""

    def value(self, t: Vector) -> Vector:
        return (t**2 - 1) / 2 - np.log(t)

    def slope(self, t: Vector) -> Vector:
        return t - 1 / t

    def default_step(self, delta: float) -> float:
        """The bound behind (65): one over the second derivative at the t <= 1 where -slope = 4 delta."""
        return 1 / (1 + (2 * delta + np.hypot(1, 2 * delta)) ** 2)
