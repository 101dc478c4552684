"""An SVM's dual is judged as any smooth program. The classifier's figures are reported beside the verdict."""

from dataclasses import replace

from dcbench.model.arrays import Vector
from dcbench.model.result import Finding
from dcbench.model.svm import SupportVectorMachine
from dcbench.verify import smooth


def check(problem: SupportVectorMachine, x: Vector, multipliers: Vector | None) -> Finding:
    found = smooth.check(problem, x, multipliers)
    figures = {
        "support_vectors": int(problem.support(x).sum()),
        "support_share": float(problem.support(x).mean()),
        "training_accuracy": problem.accuracy(x, problem.points, problem.labels),
    }
    if problem.test:
        figures["test_accuracy"] = problem.accuracy(x, *problem.test)
    return replace(found, extras={**found.extras, **figures})
