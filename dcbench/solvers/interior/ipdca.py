"""IPDCA: a primal-dual interior method regularised by a DC decomposition."""

from collections.abc import Generator, Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from dcbench.axes.decompositions.base import Split
from dcbench.model.arrays import largest
from dcbench.model.errors import require
from dcbench.solvers.base import Task
from dcbench.solvers.interior.descent import Descent
from dcbench.solvers.interior.evaluation import Evaluation
from dcbench.solvers.interior.first import balanced, convexifying_dual, uniform
from dcbench.solvers.interior.loop import ACCEPTABLE, Infeasible, NewtonMethod
from dcbench.solvers.interior.newton import NewtonSystem
from dcbench.solvers.interior.printed import PrintedDescent
from dcbench.solvers.interior.restoration import ViolationForm
from dcbench.solvers.interior.stalls import until_stalled
from dcbench.solvers.interior.standard_form import Iterate, StandardForm

#: The share of a distance that a step may use. Negative curvature in a box calls for the wary one, under
#: which the multipliers keep the barrier problems convex for longer.
FRACTION, WARY = 0.99, 0.9
#: It gives up after stalling this often where it has stalled before.
MOST_REPEATS = 3


@dataclass(frozen=True, kw_only=True)
class IPDCA(NewtonMethod):
    """Akoa 2005, Algorithm 3.6.1, with one Newton step for each barrier parameter as in its section 3.8.

    The Newton matrix holds the Hessian of g where an ordinary interior method has that of f = g - h.
    `centring` is the thesis's r and `push` its eta, the least distance of the start from a bound.

    The `balanced` first iterate measures that distance in the rows that a variable enters, and makes
    the multipliers small and centred. A constant shift needs it where rows are large: the shift acts
    as a proximal term, and takes very long to undo a push that has moved the rows far.

    `regularisation` is that of the equations: `slacks` is A.2.1, `constant` is A.2.2 with the given `delta`,
    and `refined` puts a small constant in the factors alone. The `printed` rules are those of sections 3.3
    to 3.6 with no second-order correction, no restoration of feasibility and no restart.
    """

    centring: float = 0.1
    push: float = 1.0
    first: Literal["uniform", "balanced"] = "uniform"
    regularisation: Literal["refined", "constant", "slacks"] = "refined"
    delta: float = 1e-4
    rules: Literal["safeguarded", "printed"] = "safeguarded"

    def __post_init__(self) -> None:
        super().__post_init__()
        require(0 < self.centring < 1, f"centring must be in (0, 1), not {self.centring}")
        require(0 < self.push < np.inf, f"push must be positive, not {self.push}")
        require(0 < self.delta < np.inf, f"delta must be positive, not {self.delta}")

    def decompositions(self) -> tuple[str, ...]:
        return ("adaptive",)

    @property
    def slack_equations(self) -> bool:
        return self.regularisation == "slacks"

    def iterates(self, form: StandardForm, task: Task) -> Iterator[Evaluation]:
        system = NewtonSystem(form, self.linear_solver, self.delta**2 * (self.regularisation == "constant"))
        least_dual = convexifying_dual(form) if self.rules == "safeguarded" else 0.0
        if self.first == "balanced":
            now = Evaluation(form, balanced(form, task.start, self.push))
        else:
            now = Evaluation(form, uniform(form, task.start, self.push, least_dual))
        yield now
        if now.error == np.inf:
            return
        if self.rules == "printed":
            printed = PrintedDescent(form, system, task.split, self.centring, FRACTION)
            while after := printed.step(now):
                yield (now := after)
        else:
            yield from self._with_restarts(form, system, task.split, now, WARY if least_dual else FRACTION)

    def _with_restarts(
        self, form: StandardForm, system: NewtonSystem, split: Split, first: Evaluation, fraction: float
    ) -> Iterator[Evaluation]:
        """After a stall: lessen the violation if there is one, then begin again with fresh multipliers."""
        ends: list[tuple[float, float]] = []
        repeats, now = 0, first
        while True:
            descent = Descent(form, system, split, self.centring, fraction, self.tolerance)
            for now in until_stalled(descent, first, ACCEPTABLE * self.tolerance):
                yield now
            end = now.objective, now.infeasibility
            repeats += any(np.allclose(end, earlier, 1e-4, 1e-7) for earlier in ends)
            ends.append(end)
            if now.infeasibility > ACCEPTABLE * self.tolerance:
                now = yield from self._restore(form, now)
            if repeats >= MOST_REPEATS or len(ends) > self.max_iterations:
                return
            system.least_shift = 0.0
            duals = max(min(descent.barrier, 1.0), 0.1 * min(now.error, 1.0)) / now.distances
            now = first = Evaluation(form, Iterate(now.at.v, form.first_multipliers(duals), duals))

    def _restore(self, form: StandardForm, stuck: Evaluation) -> Generator[Evaluation, None, Evaluation]:
        """Minimises the violation until a tenth of it is left."""
        violation, none = ViolationForm(form, stuck.at.v), np.zeros(form.m)
        system = NewtonSystem(violation, self.linear_solver, violation.size)
        margins = np.minimum(1e-2 * min(1.0, violation.size), (form.upper - form.lower) / 4)
        v = form.inside(stuck.at.v.clip(form.lower + margins, form.upper - margins))
        first = Evaluation(violation, Iterate(v, none, 0.1 * violation.size / form.distances(v)))
        now, goal = stuck, 0.1 * np.linalg.norm(stuck.residual)
        for inner in until_stalled(Descent(violation, system, None, self.centring, FRACTION), first, np.inf):
            # As in Levenberg and Marquardt's method: the violation alone leaves most directions flat.
            system.least_shift = max(system.least_shift, 1e-2 * inner.error / max(1.0, largest(inner.at.v)))
            now = Evaluation(form, Iterate(inner.at.v, none, inner.at.duals))
            yield now
            if np.linalg.norm(now.residual) <= goal or now.infeasibility <= self.tolerance:
                break
            if inner.error <= self.tolerance:
                raise Infeasible
        return now
