"""PLDCA: the DCA loop with the defaults of Hamdache 2018."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from dcbench.axes.decompositions.linear import ProximalSplit
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.result import Outcome
from dcbench.solvers.base import Task
from dcbench.solvers.dc.dca import DCA


@dataclass(frozen=True, kw_only=True)
class PLDCA(DCA):
    """DCA on the decomposition `proximal`, stopped by the length of the step (section 3.3).

    `stationarity=None` gives the printed test alone, which a large rho passes far from the optimum.
    With `keep_iterates` it also stores the thesis's y and z, as `subgradients` and `targets`.
    """

    tolerance: float = 1e-3
    max_iterations: int = 10_000
    stop: Literal["relative", "absolute"] = "absolute"

    def applies_to(self, kind: type[Problem]) -> bool:
        return issubclass(kind, QuadraticProgram)

    def decompositions(self) -> tuple[str, ...]:
        return ("proximal",)

    def run(self, task: Task) -> Outcome:
        outcome, split, path = super().run(task), task.split, task.monitor.iterates[:-1]
        if not (path and isinstance(split, ProximalSplit)):
            return outcome
        steps = {
            "subgradients": np.array([split.subgradient(x) for x in path]),
            "targets": np.array([split.target(x) for x in path]),
            "successors": np.array(task.monitor.iterates[1:]),
        }
        return replace(outcome, arrays={**outcome.arrays, **steps})
