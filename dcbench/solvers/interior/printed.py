"""IPDCA's rules as Akoa 2005 prints them."""

import numpy as np

from dcbench.model.arrays import Vector, largest
from dcbench.solvers.interior.descent import Descent, Direction
from dcbench.solvers.interior.evaluation import Evaluation

#: The thesis leaves these open: sigma-bar and zeta of section 3.3.1, and 1 - eta of (3.17).
PENALTY_MARGIN, PENALTY_GROWTH, LEAST_SHARE = 1e-3, 2.0, 0.01


class PrintedDescent(Descent):
    def modelled_duals(self, now: Evaluation) -> Vector:
        return now.at.duals

    def next_barrier(self, now: Evaluation) -> float:
        """Algorithm 3.6.1."""
        return self.centring * float(now.distances @ now.at.duals) / max(1, now.distances.size)

    def next_penalty(self, now: Evaluation, along: Direction, gains: Vector) -> Vector:
        """Section 3.3.1: one penalty, which never falls."""
        last, needed = (
            largest(self.penalty),
            largest(now.at.multipliers + along.multiplier_step) + PENALTY_MARGIN,
        )
        return np.full(self.form.m, last if last >= needed else max(PENALTY_GROWTH * last, needed))

    def corrector(self, now: Evaluation, along: Direction) -> None:
        return None

    def conclude(self, now: Evaluation, along: Direction, distances: Vector) -> tuple[float, float]:
        """(3.14) to (3.19): the longest step that keeps each product of a distance and its dual in a band."""
        before, products = now.distances * now.at.duals, distances * now.at.duals
        low = np.minimum(products, min(self.barrier, LEAST_SHARE * before.min(initial=np.inf)) / 2)
        high = np.maximum(products, 2 * max(self.barrier, before.max(initial=0.0)))
        rates = distances * along.dual_step
        lengths = (np.where(rates > 0, high, low) - products)[rates != 0] / rates[rates != 0]
        length = float(lengths.min(initial=1.0))
        return length, length
