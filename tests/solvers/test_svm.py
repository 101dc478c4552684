import numpy as np
import pandas as pd
import pytest

import dcbench
from dcbench.model.errors import InputError
from dcbench.model.svm import SupportVectorMachine

SOLVERS = ["dca", "adca", "svm_two_phase", "ipdca", "libsvm"]


def solved(problem, solver):
    if solver == "libsvm":
        pytest.importorskip("sklearn")
    result = dcbench.solve(problem, solver)
    assert result.verified
    return result


@pytest.mark.parametrize("solver", SOLVERS)
def test_two_points_have_a_closed_form(solver):
    # The kernel between them is 1/2, so the objective is 2 t - t^2 / 2 for equal weights t.
    machine = SupportVectorMachine([[0, 0], [1, 0]], [1, -1], width=1)
    result = solved(machine, solver)
    assert (result.objective, *result.x) == pytest.approx([2, 2, 2], abs=1e-4)
    assert machine.decision(result.x, [[0, 0], [0.5, 0], [1, 0]]) == pytest.approx([1, 0, -1], abs=1e-4)


@pytest.mark.parametrize("solver", ["adca", "libsvm"])
def test_a_kernel_that_is_never_cut_off_gives_the_linear_machine(solver):
    svc = pytest.importorskip("sklearn.svm").SVC
    rng = np.random.default_rng(0)
    points = rng.uniform(0, 1, (40, 2))
    labels = np.where(points @ [1, 2] + 0.3 * rng.standard_normal(40) > 1.5, 1, -1)
    machine = SupportVectorMachine(points, labels, width=1, C=10)
    linear = svc(kernel="linear", C=10, tol=1e-8).fit(points, labels)
    assert machine.decision(solved(machine, solver).x, points) == pytest.approx(
        linear.decision_function(points), abs=1e-3
    )


@pytest.mark.parametrize("C", [1e-3, 500])  # with the small one no support vector is free
def test_our_classifier_is_libsvms_for_the_same_weights(C):
    svc = pytest.importorskip("sklearn.svm").SVC
    machine = dcbench.problem("checkerboard", n=60, width=0.1 if C > 1 else 0.5, C=C)
    theirs = svc(kernel="precomputed", C=C, tol=1e-6).fit(
        machine.kernel(machine.points, machine.points), machine.labels
    )
    result, (points, labels) = solved(machine, "libsvm"), machine.test
    kernel = machine.kernel(points, machine.points)
    assert machine.decision(result.x, points) == pytest.approx(theirs.decision_function(kernel), abs=1e-3)
    assert result.extras["test_accuracy"] == pytest.approx(theirs.score(kernel, labels), abs=1e-3)


@pytest.mark.parametrize("solver", ["dca", "svm_two_phase"])
def test_the_board_is_learnt(solver):
    result = solved(dcbench.problem("checkerboard", n=300, squares=2, width=0.2), solver)
    assert result.extras["test_accuracy"] > 0.85
    assert result.extras["support_share"] < 0.5


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"labels": [0, 1]}, "labels must be -1 or 1"),
        ({"labels": [1, 1]}, "both classes"),
        ({"labels": [1, -1, 1]}, "3 entries where 2"),
        ({"points": [[0, np.nan], [1, 0]]}, "NaN"),
        ({"width": 0}, "width must be positive"),
        ({"C": -1}, "C must be positive"),
        ({"test_points": [[0, 0]]}, "go together"),
        ({"test_points": [[0]], "test_labels": [1]}, "2 columns"),
    ],
)
def test_bad_data_is_refused(changes, cause):
    with pytest.raises(InputError, match=cause):
        SupportVectorMachine(**{"points": [[0, 0], [1, 0]], "labels": [1, -1], "width": 1} | changes)


def test_figure_9_3_shows_a_checkerboard(smoke):
    drawn = pd.read_csv(smoke("svm") / "figures/figure_9_3.csv")
    assert len(drawn) == 80
    assert (drawn.label == (-1) ** (drawn["first"] // 1 + drawn["second"] // 1)).all()
