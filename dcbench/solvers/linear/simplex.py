"""The primal simplex method on a dense tableau (Hamdache 2018, section 2.9 and annex A)."""

from dataclasses import dataclass
from typing import ClassVar, Literal

import numpy as np

from dcbench.axes.decompositions.linear import require_linear
from dcbench.model.arrays import Vector, largest
from dcbench.model.canonical import canonical
from dcbench.model.errors import require
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.result import Outcome, Status
from dcbench.solvers.base import Solver, Task
from dcbench.solvers.linear.tableau import ZERO, Tableau

MOST_ENTRIES = 25_000_000
MOST_KEPT_ENTRIES = 10_000
#: The tableau's two costs.
OBJECTIVE, ARTIFICIAL = 0, 1


@dataclass(frozen=True, kw_only=True)
class Simplex(Solver):
    """The most negative reduced cost enters. An iteration is one pivot.

    `first` finds the first vertex: `two_phase` and `big_m` add an artificial variable to every row, and
    `slack` takes the slack basis where it is feasible and two phases otherwise. M is symbolic: costs are
    compared by their multiple of M first. If a basis recurs, Bland's rule acts until the point moves.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (QuadraticProgram,)
    first: Literal["slack", "two_phase", "big_m"] = "slack"
    max_iterations: int = 100_000

    def __post_init__(self) -> None:
        require(self.max_iterations >= 0, f"max_iterations must not be negative, not {self.max_iterations}")

    def run(self, task: Task) -> Outcome:
        require_linear(task.program, "the simplex method")
        return _Pivoting(self, task).run()


class _Pivoting:
    def __init__(self, options: Simplex, task: Task) -> None:
        self._options, self._program, self._monitor = options, task.program, task.monitor
        self._form = form = canonical(task.program.region)
        m, n = form.A.shape
        require(m * (n + 2 * m) <= MOST_ENTRIES, f"a dense tableau of {m} rows is too large; try highs")
        A = np.c_[form.A.toarray(), np.eye(m)[:, ~form.equal]]
        self._real = A.shape[1]  # the columns before the artificial ones
        if options.first != "slack" or form.equal.any() or (form.b < 0).any():
            A = np.c_[np.where(form.b < 0, -1.0, 1.0)[:, None] * A, np.eye(m)]
        costs = np.zeros((2, A.shape[1]))
        costs[OBJECTIVE, :n], costs[ARTIFICIAL, self._real :] = form.columns.T @ task.program.c, 1.0
        self._tableau = Tableau(A, np.abs(form.b), costs, np.arange(A.shape[1] - m, A.shape[1]))
        self._pivots, self._shown = 0, list[Vector]()

    def run(self) -> Outcome:
        self._record()
        big_m = self._options.first == "big_m"
        status = self._descend([ARTIFICIAL, OBJECTIVE] if big_m else [ARTIFICIAL])
        extras = {} if big_m else {"phase1_iterations": self._pivots}
        left = largest(self._tableau.point()[self._real :])
        if status in (Status.CONVERGED, Status.UNBOUNDED) and left > ZERO * max(1.0, largest(self._form.b)):
            message = f"an artificial variable stays at {left:.3g}"
            return Outcome(None, Status.INFEASIBLE, self._pivots, message=message)
        if status is Status.CONVERGED and not big_m:
            self._expel_artificials()
            status = self._descend([OBJECTIVE])
        self._show(None)
        arrays = {"tableaux": np.array(self._shown)} if self._shown else {}
        return Outcome(self._point(), status, self._pivots, extras=extras, arrays=arrays)

    def _descend(self, costs: list[int]) -> Status:
        """Minimise these costs in lexicographic order."""
        tableau, seen, cycling = self._tableau, set[int](), False
        while True:
            column = self._entering(costs, cycling)
            row = None if column is None else tableau.leaving_row(column, cycling)
            if column is None or row is None:
                if not tableau.stale_pivots:
                    return Status.CONVERGED if column is None else Status.UNBOUNDED
                tableau.refresh()  # a verdict is read from a tableau free of gathered rounding
                continue
            if status := self._monitor.interruption():
                return status
            if self._pivots >= self._options.max_iterations:
                return Status.ITERATION_LIMIT
            if tableau.values[row] > ZERO:
                seen, cycling = set(), False
            self._pivot(row, column)
            basis = hash(np.sort(tableau.basis).tobytes())
            cycling |= basis in seen
            seen.add(basis)

    def _entering(self, costs: list[int], bland: bool) -> int | None:
        reduced = self._tableau.reduced_costs[costs, : self._real]
        leading = np.where(reduced[0] != 0, reduced[0], reduced[-1])
        if not (candidates := np.flatnonzero(leading < 0)).size:
            return None
        return int(candidates[0 if bland else np.lexsort(reduced[::-1, candidates])[0]])

    def _expel_artificials(self) -> None:
        """One that no column can replace belongs to a redundant row, and stays at zero."""
        for row in np.flatnonzero(self._tableau.basis >= self._real):
            sizes = np.abs(self._tableau.entries[row, : self._real])
            if sizes.max() > 1e-7:
                self._pivot(int(row), int(sizes.argmax()))

    def _pivot(self, row: int, column: int) -> None:
        self._show(column)
        self._tableau.pivot(row, column)
        self._pivots += 1
        self._record()

    def _point(self) -> Vector:
        return self._form.recover(self._tableau.point())

    def _record(self) -> None:
        x = self._point()
        self._monitor.record(x, objective=float(self._program.c @ x) + self._program.constant)

    def _show(self, entering: int | None) -> None:
        """Keep a small tableau as it is printed: the rows, then Delta; the columns, then b, then theta."""
        tableau = self._tableau
        if self._monitor.keep_iterates and tableau.entries.size <= MOST_KEPT_ENTRIES:
            ratios = np.full(tableau.basis.size, np.inf) if entering is None else tableau.ratios(entering)
            theta = np.r_[np.where(np.isfinite(ratios), ratios, np.nan), np.nan]
            self._shown.append(np.c_[tableau.entries[:-1], theta])
