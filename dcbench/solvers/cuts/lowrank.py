"""The default for max-cut and unconstrained 0-1 programs."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from dcbench.model.arrays import Vector
from dcbench.model.binary import TwoValued
from dcbench.model.errors import require
from dcbench.model.problem import Problem
from dcbench.model.result import Outcome, Status
from dcbench.solvers.base import Solver, Task
from dcbench.solvers.branching.incumbent import Incumbent
from dcbench.solvers.branching.loop import relative_gap
from dcbench.solvers.cuts import kernels, moves, semidefinite
from dcbench.solvers.cuts.energy import Energy, Lattice

#: The spread of the noise that lifts the best cut into the plane.
PERTURBATION = 0.7
#: The flips of a restart lengthen by `flip_sweeps` over this many restarts.
LENGTHENING = 16
#: The share of a time limit that the relaxation may take, and its proof likewise.
RELAXATION_SHARE = 0.25
#: The relative gap that counts as none, where the data are not whole numbers.
OPTIMAL = 1e-8


@dataclass(frozen=True, kw_only=True)
class LowRankDCA(Solver):
    """DCA with a unit vector in the place of each spin, then rounding and flips.

    In dimension `rank` DCA solves the semidefinite relaxation, which gives the bound. Each restart runs
    it in the plane, by turns from a random shadow of that solution and from the best cut with noise. It
    takes the best dividing line, anneals single flips, and merges the cut with the best one.
    With `restarts=None` it goes on until the time limit. An iteration is one restart.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (TwoValued,)
    restarts: int | None = 40
    #: By default the square root of 2n, and at most 32.
    rank: int | None = None
    plane_sweeps: int = 30
    #: With 0, flips only ever gain.
    flip_sweeps: int = 1000
    #: False leaves the relaxation unproved, and reports only the bound that needs no factorisation.
    certify: bool = True

    def __post_init__(self) -> None:
        for name in ("restarts", "plane_sweeps", "flip_sweeps"):
            require(
                (getattr(self, name) or 0) >= 0, f"{name} must not be negative, not {getattr(self, name)}"
            )
        require(self.rank is None or self.rank >= 2, f"rank must be at least 2, not {self.rank}")

    @property
    def random(self) -> bool:
        return True

    def starts(self) -> tuple[str, ...]:
        return ("random",)

    def prepare(self, task: Task) -> Callable[[], Outcome]:
        require(not task.program.m, "lowrank_dca takes no rows; use the solver bba_sdp or scip")
        endless = self.restarts is None and math.isinf(task.monitor.time_limit)
        require(not endless, "lowrank_dca with restarts=None runs until the time limit, so it needs one")
        kernels.compile_all()
        return _Run(self, task).run

    def run(self, task: Task) -> Outcome:
        return self.prepare(task)()


class _Run:
    def __init__(self, options: LowRankDCA, task: Task) -> None:
        self._options, self._task, self._monitor = options, task, task.monitor
        spins = task.program.in_spins()
        self._energy, self._lattice = Energy.of(spins.Q, spins.c, spins.constant), Lattice.of(spins)
        self._best = Incumbent(lambda point: self._energy.objective(self._energy(point)), task.monitor)
        self._bound = -math.inf
        self._extras: dict[str, float] = {}

    def run(self) -> Outcome:
        options, energy, monitor, rng = self._options, self._energy, self._monitor, self._task.rng
        start = np.where(self._task.program.to_spins(self._task.start) < 0, -1.0, 1.0)
        self._raise_bound(semidefinite.termwise_bound(energy))
        self._offer(energy.descended(np.r_[start, 1.0][: energy.n]))
        vectors, flips = self._relax(), moves.Flips(energy, rng, monitor)
        done = 0
        while (status := self._reason_to_stop(done)) is None:
            best = self._best.x
            assert best is not None
            if done % 2:
                plane = np.outer(best, [1, 0]) + PERTURBATION * rng.standard_normal((energy.n, 2))
            else:
                plane = vectors @ rng.standard_normal((vectors.shape[1], 2))
            cut = moves.best_line(energy, moves.settle_in_plane(energy, plane, options.plane_sweeps, monitor))
            cut = flips.improved(cut, options.flip_sweeps * (LENGTHENING + done) // LENGTHENING)
            self._offer(moves.merged(energy, best, cut))
            done += 1
        return self._outcome(status, done)

    def _relax(self) -> Vector:
        energy, monitor, share = self._energy, self._monitor, RELAXATION_SHARE * self._monitor.time_limit
        rank = self._options.rank or semidefinite.enough_rank(energy.n)
        vectors = semidefinite.relax(energy, rank, self._task.rng, monitor, share)
        self._offer(energy.descended(moves.best_line(energy, vectors[:, :2])))
        if self._options.certify:
            for_proof = monitor.inner()
            for_proof.time_limit = min(for_proof.time_limit, share)
            self._raise_bound(semidefinite.proved_bound(energy, vectors, for_proof))
        self._extras["relaxation_seconds"] = monitor.elapsed
        self._record()
        return vectors

    def _raise_bound(self, of_energy: float) -> None:
        self._bound = max(self._bound, self._lattice.raised(self._energy.objective(of_energy)))

    def _offer(self, spins: Vector) -> None:
        self._best.offer(spins)
        self._record()

    def _record(self) -> None:
        self._monitor.record(self._point(), objective=self._best.value, bound=self._bound)

    def _point(self) -> Vector:
        spins, n = self._best.x, self._task.program.n
        assert spins is not None
        return self._task.program.from_spins(spins[:n] * (spins[n] if spins.size > n else 1.0))

    def _is_proved(self) -> bool:
        value = self._best.value
        return value - self._bound <= (
            self._lattice.spacing / 2 or OPTIMAL * abs(value - self._energy.constant)
        )

    def _reason_to_stop(self, done: int) -> Status | None:
        if self._is_proved():
            return Status.CONVERGED
        return self._monitor.interruption() or (Status.CONVERGED if done == self._options.restarts else None)

    def _outcome(self, status: Status, done: int) -> Outcome:
        x = self._point()
        value = self._task.program.objective(x)
        gap = relative_gap(value, bound := min(self._bound, value))
        message = "proved optimal" if self._is_proved() else f"not proved optimal: gap {gap:.2%}"
        extras = self._extras | {"bound_gap": gap, "found_seconds": self._best.found_seconds}
        return Outcome(x, status, done, bound=bound, message=message, extras=extras)
