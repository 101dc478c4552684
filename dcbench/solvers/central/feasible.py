"""The feasible and the weighted central-path methods for convex QPs: Algorithms 2 and 3 of Djeffal 2013."""

import math
from dataclasses import dataclass, replace
from typing import ClassVar, Literal

import numpy as np
import scipy.sparse as sp

from dcbench.axes.starts.ye_lustig import Search, YeLustig
from dcbench.model.arrays import Vector
from dcbench.model.component import part
from dcbench.model.errors import require
from dcbench.model.monitor import Monitor
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.result import Outcome, Status
from dcbench.numerics.definite import require_convex
from dcbench.numerics.orthant_form import OrthantForm
from dcbench.solvers.base import Task
from dcbench.solvers.central.base import (
    LEAST_STEP,
    TO_BOUNDARY,
    TwoModes,
    centring_weights,
    joined,
    require_share,
    short_reduction,
)
from dcbench.solvers.central.diagnosis import diagnosed
from dcbench.solvers.central.infeasible import fixed_outcome
from dcbench.solvers.central.newton import NewtonSystem, Point

#: beta: the proximity within which Lemma 19 allows full steps.
NEIGHBOURHOOD = 1 / math.sqrt(2)


@dataclass(frozen=True, kw_only=True)
class FeasiblePath(TwoModes):
    """Newton steps towards xs = mu r, with mu lowered by the share `reduction` (theta) each time.

    With `weighted`, r puts the start on the path; otherwise r = e. `phase_one` makes the start strictly
    feasible. `replay` takes full steps wherever they lead, from the program's own primal-dual start if it has
    one, and stops on mu. `update` chooses between the two values of mu that the printed algorithm equates.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (QuadraticProgram,)
    tolerances: ClassVar[dict[str, float]] = {"safe": 1e-9, "replay": 1e-5}
    weighted: bool = True
    reduction: float | None = None
    update: Literal["adaptive", "geometric"] = "adaptive"
    phase_one: YeLustig = part("start", "ye_lustig")

    def __post_init__(self) -> None:
        super().__post_init__()
        require_share("reduction", self.reduction)
        require(isinstance(self.phase_one, YeLustig), "phase_one must be the start ye_lustig")

    def starts(self) -> tuple[str, ...]:
        return ("given",)

    def run(self, task: Task) -> Outcome:
        program, monitor = task.program, task.monitor
        require_convex(program.Q)
        form = OrthantForm(program)
        if not form.jacobian.shape[1]:
            return fixed_outcome(form, task)
        own_start = program.start is not None and np.array_equal(task.start, program.start)
        given = getattr(program, "dual_start", None) if own_start else None
        point, primal, dual = self._interior(form, form.variables(task.start), given, monitor)
        counts = {"primal_start_iterations": primal.iterations, "dual_start_iterations": dual.iterations}
        if "failed" in (primal.ending, dual.ending):
            status = monitor.interruption() or Status.STALLED
            failed = point.outcome(status, 0, "no interior point was found", **counts)
            return diagnosed(failed, program, monitor)
        if given and not self.safe:
            point = Point(form, task.start, *given)
        lacking = [side for side, found in (("primal", primal), ("dual", dual)) if found.ending == "nearly"]
        # A search in replay mode always ends short of feasibility, and so tells nothing about the interior.
        certain = lacking and self.phase_one.mode == "safe"
        flag = (
            f"no interior point in the {' or the '.join(lacking)}, so the theory does not apply"
            if certain
            else ""
        )
        with np.errstate(all="ignore"):
            outcome = self._follow(point, monitor)
        outcome = replace(outcome, message=joined(flag, outcome.message), extras={**outcome.extras, **counts})
        return diagnosed(outcome, program, monitor)

    def _interior(
        self, form: OrthantForm, first: Vector, given: tuple[Vector, Vector] | None, monitor: Monitor
    ) -> tuple[Point, Search, Search]:
        search, free, pairs = self.phase_one.search, form.free, form.n - form.free
        primal = search(form.A, form.b, first, free, monitor)
        x, (y, s) = primal.point, given or (np.zeros(form.m), np.ones(pairs))
        if primal.ending == "failed":
            return Point(form, x, y, s), primal, Search(y, 0, "failed")
        slacks = sp.eye_array(form.n, format="csc")[:, free:]
        rows = sp.hstack([form.transpose, slacks], format="csr")
        dual = search(rows, form.gradient(x), np.r_[y, s], form.m, monitor)
        if dual.ending != "interior" and self.phase_one.mode == "safe" and not form.is_linear():
            # The dual constraints depend on x, and may have an interior for another x alone.
            both = sp.block_array(
                [[None, form.A, None], [form.transpose, -form.full_hessian(), slacks]], format="csr"
            )
            joint = search(both, np.r_[form.b, form.c], np.r_[y, x, s], form.m + free, monitor)
            if joint.ending == "interior" or dual.ending == "failed":
                y, x, s = np.split(joint.point, [form.m, form.m + form.n])
                # Where the primal has no interior, the joint search cannot tell whether the dual has one.
                ending = "interior" if joint.ending == primal.ending == "nearly" else joint.ending
                dual = Search(np.r_[y, s], dual.iterations + joint.iterations, ending)
        return Point(form, x, dual.point[: form.m], dual.point[form.m :]), primal, dual

    def _follow(self, point: Point, monitor: Monitor) -> Outcome:
        system, pairs = NewtonSystem(point.form), max(1, point.s.size)
        weights = centring_weights(point.products) if self.weighted else np.ones_like(point.s)
        keep = 1 - (self.reduction or short_reduction(pairs))
        mu = float(weights @ point.products) / pairs
        scaled = np.sqrt(point.products / (mu * weights))
        proximity = float(np.linalg.norm(1 / scaled - scaled)) / 2
        # The bound of section 2.3.3 on the number of steps.
        bound = math.log((pairs + 1) * mu / self.accuracy) / (1 - keep) if mu > self.accuracy else math.inf
        best, status, iterations, lowest = point, Status.CONVERGED, 0, math.inf
        point.record(monitor)
        while not (point.error if self.safe else mu) <= self.accuracy:
            if stop := self.interruption(monitor, iterations):
                status = stop
                break
            mu = keep * (mu if self.update == "geometric" else float(weights @ point.products) / pairs)
            step = (
                system.solve(mu * weights - point.products, feasible=not self.safe)
                if system.factorise(point)
                else None
            )
            length = 0.0 if step is None else min(1.0, TO_BOUNDARY * point.room(step)) if self.safe else 1.0
            if (
                step is None
                or length < LEAST_STEP
                or not math.isfinite((following := point.moved(step, length)).merit)
            ):
                status = Status.STALLED
                break
            point, iterations = following, iterations + 1
            lowest = min(lowest, point.signed.min(initial=lowest), point.s.min(initial=lowest))
            best = point if not self.safe or point.error < best.error else best
            point.record(monitor)
        if mu < 0:
            status = Status.STALLED
        message = joined(
            f"the start is outside the neighbourhood (proximity {proximity:.3g})"
            * (proximity > NEIGHBOURHOOD),
            "the iterates left the orthant" * bool(lowest < 0),
            "mu turned negative" * (mu < 0),
        )
        extras = {"mu": mu, "proximity": proximity, "left_orthant": int(lowest < 0)}
        return best.outcome(status, iterations, message, **extras, **self.against_bound(iterations, bound))
