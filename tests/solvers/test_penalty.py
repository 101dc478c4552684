"""The classical penalty methods, against closed forms."""

import pytest

import dcbench
from dcbench import InputError, NonlinearProgram

METHODS = ["exterior", "exact", "log_barrier", "inverse_barrier"]


def example():
    return dcbench.problem("printed", name="anzi2009/E3_3")


def disc(start=(0, 0)):
    return NonlinearProgram(lambda x: x[0] + x[1], start, lambda x: [x[0] ** 2 + x[1] ** 2], None, 2)


@pytest.mark.parametrize("c", [1, 10, 100])
def test_the_quadratic_penalty_follows_its_formula(c):
    result = dcbench.solve(example(), "penalty", weight=c, max_iterations=1)
    assert result.x == pytest.approx([-2 / (2 + c), 1 + 2 / (2 + c)])
    assert result.status == "iteration_limit"


@pytest.mark.parametrize(("c", "is_exact"), [(1.9, False), (2.1, True)])
def test_the_l1_penalty_is_exact_above_the_multiplier(c, is_exact):
    result = dcbench.solve(example(), "penalty", method="exact", weight=c, max_iterations=1)
    assert result.verified == is_exact


@pytest.mark.parametrize("method", METHODS)
def test_every_method_on_a_disc(method):
    result = dcbench.solve(disc(), "penalty", method=method)
    assert result.status == "converged" and result.verified
    assert result.x == pytest.approx([-1, -1], abs=1e-6)


@pytest.mark.parametrize("method", ["exterior", "exact"])
def test_a_weight_too_small_for_a_concave_objective_is_passed_over(method):
    result = dcbench.solve(dcbench.problem("printed", name="akoa2005/T"), "penalty", method=method)
    assert result.status == "converged" and result.verified


def test_a_barrier_needs_an_interior():
    with pytest.raises(InputError, match="an equality leaves none"):
        dcbench.solve(example(), "penalty", method="log_barrier")
    with pytest.raises(InputError, match="strictly inside"):
        dcbench.solve(disc(start=(1, 1)), "penalty", method="inverse_barrier")
