"""Cost and quality of each family of solvers. asv takes a rise for a regression, so less is better."""

import math
from typing import Any

from dcbench.model.errors import InputError
from dcbench.model.monitor import Monitor
from dcbench.model.result import Result
from dcbench.run.pipeline import run_method

from ._cells import FAMILIES, tracked_cells  # noqa: TID252 - asv imports this folder as the top package

#: Below this a gap is rounding, and its changes mean nothing.
LEAST_GAP = 1e-6


class Family:
    params = (FAMILIES,)
    param_names = ("family",)
    timeout = 600
    #: The two commits take turns, so that a slow spell of the machine falls on both.
    rounds, repeat = 4, 3

    def setup_cache(self) -> dict[str, Any]:
        return tracked_cells()

    def setup(self, tracked: dict[str, Any], family: str) -> None:
        if family not in tracked:
            raise NotImplementedError("no tracked experiment has this family")  # asv's way to skip
        self.cases, self.results = [], []
        for cell, reference in tracked[family]:
            case = cell, cell.instance.choice.component.build(), reference
            try:
                self.results.append(_solve(*case[:2]))  # this also compiles, before any clock runs
            except InputError:
                continue  # the experiment shows a refusal
            self.cases.append(case)

    def time_solve(self, tracked: dict[str, Any], family: str) -> None:
        for cell, problem, _ in self.cases:
            _solve(cell, problem)

    def peakmem_solve(self, tracked: dict[str, Any], family: str) -> None:
        self.time_solve(tracked, family)

    def track_iterations(self, tracked: dict[str, Any], family: str) -> int:
        return sum(result.iterations or 0 for result in self.results)

    def track_unverified_share(self, tracked: dict[str, Any], family: str) -> float:
        return sum(not result.verified for result in self.results) / len(self.results)

    def track_objective_gap(self, tracked: dict[str, Any], family: str) -> float:
        """The largest relative loss against the reference run."""
        losses = [
            (result.objective - reference) * (-1 if problem.sense == "max" else 1) / max(1.0, abs(reference))
            for (_, problem, reference), result in zip(self.cases, self.results, strict=True)
        ]
        return max((max(LEAST_GAP, loss) for loss in losses if math.isfinite(loss)), default=math.nan)


def _solve(cell: Any, problem: Any) -> Result:
    return run_method(problem, cell.method, cell.seed, Monitor(cell.limits.seconds))
