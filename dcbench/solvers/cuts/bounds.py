"""Lower bounds of a program in spins, some of which are fixed.

`fixed` holds -1 or 1 for a fixed spin and 0 for a free one, and `near` is the parent's minimiser.
"""

from dataclasses import replace

import numpy as np

from dcbench.axes.formulations.binary import penalised
from dcbench.model.arrays import Vector
from dcbench.model.monitor import Monitor
from dcbench.model.quadratic import QuadraticProgram
from dcbench.numerics.dual_bound import dual_bound
from dcbench.numerics.matrices import submatrix
from dcbench.solvers.branching.chords import ChordBound
from dcbench.solvers.branching.frontier import Relaxed
from dcbench.solvers.branching.rectangles import Rectangle
from dcbench.solvers.cuts import kernels, moves, semidefinite
from dcbench.solvers.cuts.energy import Energy

ACCURACY = 1e-9
MOST_SWEEPS = 2000


def face(fixed: Vector) -> tuple[Vector, Vector]:
    """The bounds of the face of the box on which the spins lie."""
    return np.where(fixed > 0, 1.0, -1.0), np.where(fixed < 0, -1.0, 1.0)


class ConvexBound:
    """(LB) of Akoa 2005, section 5.2.2: the objective, shifted until it is convex, over the face.

    A step of coordinate descent from the parent's minimiser costs far less than a new factorisation.
    """

    def __init__(self, spins: QuadraticProgram, shift: Vector | float) -> None:
        self._convex, self._shifts = penalised(spins, shift), np.full(spins.n, shift, float)
        self._arrays, self._sweeps = (
            kernels.csr_arrays(spins.Q),
            min(MOST_SWEEPS, kernels.sweeps_at_once(spins.Q)),
        )
        self._tolerance = ACCURACY * float(abs(spins.Q).sum() + np.abs(spins.c).sum())

    def __call__(self, fixed: Vector, near: Vector) -> Relaxed:
        convex, free, (lower, upper) = self._convex, np.flatnonzero(fixed == 0), face(fixed)
        x = near.clip(lower, upper)
        gradient = convex.gradient(x)
        kernels.relax_over_face(*self._arrays, self._shifts, free, x, gradient, self._tolerance, self._sweeps)
        region = replace(convex.region, A=np.zeros((0, convex.n)), lower=lower, upper=upper)
        return Relaxed(dual_bound(convex.Q, convex.c, region, x, np.zeros(0)) + convex.constant, x)


class ConvexBoundWithRows:
    """The same bound over the part of the face that meets the rows."""

    def __init__(self, spins: QuadraticProgram, shift: Vector | float, monitor: Monitor) -> None:
        self._chords = ChordBound(spins, np.full(spins.n, shift, float), monitor)

    def __call__(self, fixed: Vector, near: Vector) -> Relaxed:
        return self._chords(Rectangle(*face(fixed)), None)


class SemidefiniteBound:
    """The best diagonal shift of each face, from DCA on unit vectors. Its state is a rounded cut."""

    def __init__(self, spins: QuadraticProgram, rng: np.random.Generator, monitor: Monitor) -> None:
        self._spins, self._rng, self._monitor = spins, rng, monitor

    def __call__(self, fixed: Vector, near: Vector) -> Relaxed:
        spins, free, x = self._spins, np.flatnonzero(fixed == 0), fixed.astype(float)
        energy = Energy.of(submatrix(spins.Q, free, free), spins.gradient(x)[free], spins.objective(x))
        vectors = semidefinite.relax(energy, semidefinite.enough_rank(energy.n), self._rng, self._monitor)
        proved = semidefinite.proved_bound(energy, vectors, self._monitor)
        # The last spin stands for +1. Without a linear term any spin may, since -u is as good as u.
        cut, vertex = energy.descended(moves.best_line(energy, vectors[:, :2])), x.copy()
        x[free], vertex[free] = (vectors @ vectors[-1])[: free.size], (cut * cut[-1])[: free.size]
        return Relaxed(energy.objective(max(proved, semidefinite.termwise_bound(energy))), x, vertex)
