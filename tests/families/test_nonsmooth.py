import numpy as np
import pytest

import dcbench
from dcbench.families.clustering import clustering_program
from dcbench.families.sparse_regression import SparseRegression


def test_clustering_finds_the_means_of_separate_groups():
    points = np.array([[0, 0], [0, 2], [10, 0], [10, 4.0]])
    result = dcbench.solve(clustering_program(points, [[1, 0], [7, 0]]))
    assert result.verified
    assert result.x == pytest.approx([0, 1, 10, 2], abs=1e-4)
    assert result.objective == pytest.approx((1 + 1 + 4 + 4) / 4)


@pytest.mark.parametrize("solver", ["dca", "bdca", "adca"])
def test_random_blobs_end_at_a_critical_point(solver):
    assert dcbench.solve(dcbench.problem("clustering", seed=2), solver).verified


@pytest.mark.parametrize("penalty", ["l1_l2", "capped_l1"])
def test_regression_recovers_the_planted_support(penalty):
    family = SparseRegression(penalty=penalty)
    (A, b, planted), result = family.data(), dcbench.solve(family.build())
    x = result.x
    cost = np.abs(x).sum() - np.linalg.norm(x) if penalty == "l1_l2" else np.minimum(np.abs(x), 0.1).sum()
    assert result.verified
    assert np.array_equal(np.abs(x) > 0.1, planted != 0)
    assert result.objective == pytest.approx(np.sum((A @ x - b) ** 2) / 2 + 0.05 * cost)
