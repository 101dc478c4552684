"""libsvm's sequential minimal optimisation, through scikit-learn."""

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, ClassVar

import numpy as np

from dcbench.model.arrays import Vector
from dcbench.model.problem import Problem
from dcbench.model.result import Outcome, Status
from dcbench.model.svm import SupportVectorMachine
from dcbench.solvers.base import Iterative, Task

LARGEST_COUNT = 2**31 - 1


@dataclass(frozen=True, kw_only=True)
class Libsvm(Iterative):
    """It is given the kernel matrix ready made, as the other solvers are, and starts from zero."""

    accepts: ClassVar[tuple[type[Problem], ...]] = (SupportVectorMachine,)
    requires: ClassVar[dict[str, str]] = {"sklearn": "peers"}
    max_iterations: int = 10_000_000

    def prepare(self, task: Task) -> Callable[[], Outcome]:
        from sklearn.svm import SVC

        svm: SupportVectorMachine = task.program
        limit = min(max(1, self.max_iterations), LARGEST_COUNT)
        machine = SVC(C=svm.C, kernel="precomputed", tol=self.tolerance, max_iter=limit)
        return partial(_fit, machine, svm.kernel(svm.points, svm.points), svm.labels)

    def run(self, task: Task) -> Outcome:
        return self.prepare(task)()


def _fit(machine: Any, kernel: Vector, labels: Vector) -> Outcome:
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Solver terminated early")  # the status says so
        machine.fit(kernel, labels)
    x = np.zeros(labels.size)
    x[machine.support_] = np.abs(machine.dual_coef_[0])
    status = Status.ITERATION_LIMIT if machine.fit_status_ else Status.CONVERGED
    return Outcome(x, status, int(machine.n_iter_[0]), multipliers=-machine.intercept_)
