import numpy as np
import pytest

from dcbench import LCP, QuadraticProgram
from dcbench.verify.judge import verify

ON_A_LINE = QuadraticProgram(np.eye(2), [0, 0], [[1, 1]], row_lower=2)


@pytest.mark.parametrize(
    ("x", "verified"),
    [
        ([1, 0], True),
        ([1 + 1e-5, 0], False),
        ([1, -1e-5], False),
        ([1, np.nan], False),
        ([1], False),
        (None, False),
    ],
)
def test_complementarity(x, verified):
    assert verify(LCP([[1, 2], [2, 5]], [-1, -1]), x).verified == verified


def test_a_huge_point_does_not_pass_for_a_solution():
    assert not verify(LCP([[1, -1], [-1, 1]], [-1, -1]), [1e18, 1e18]).verified


@pytest.mark.parametrize(
    ("x", "message"), [([1, 1], ""), ([0.5, 0.5], "infeasibility"), ([2, 0], "KKT"), ([1.1, 1.1], "KKT")]
)
@pytest.mark.parametrize("multipliers", [None, np.array([1.0]), np.array([-7.0])])
def test_kkt_points_are_recognised_whatever_multipliers_are_offered(x, message, multipliers):
    found = verify(ON_A_LINE, x, multipliers)
    assert found.verified == (not message)
    assert found.message.startswith(message)
