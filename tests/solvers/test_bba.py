import numpy as np
import pytest
from vertices import assert_encloses, small_cut, small_program

import dcbench
from dcbench.solvers.cuts import bounds

EXACT = {
    "bba01": {"name": "bba01"},
    "bba02": {"name": "bba02"},
    "bba03": {"name": "bba03"},
    "bba_sdp": {"name": "bba_sdp"},
    "step_5": {"name": "bba03", "search": "value", "domain": "box"},
    "diagonal": {"name": "bba03", "bound": "diagonal", "round_bounds": True},
    "no_search": {"name": "bba03", "search": "never", "selection": "depth"},
}


def assert_solved(problem, result, optimum):
    assert result.status == "converged"
    assert_encloses(problem, result, optimum)
    assert (result.objective, result.bound) == pytest.approx((optimum, optimum), abs=2e-6)


@pytest.mark.parametrize("make", [small_cut, small_program])
@pytest.mark.parametrize("method", EXACT)
def test_exact_methods_agree_with_enumeration(method, make):
    for seed, n in enumerate([1, 2, 8, 14] if method == "bba01" else [1, 2, 3, 6, 9, 11, 13, 14]):
        problem, optimum = make(seed, n)
        assert_solved(problem, dcbench.solve(problem, EXACT[method]), optimum)


@pytest.mark.parametrize("method", ["bba03", "bba_sdp"])
def test_rows_are_kept_and_an_empty_set_is_found_out(method):
    endings = set()
    for seed in range(12):
        problem, optimum = small_program(seed, 6, m=1 + seed % 4)
        result = dcbench.solve(problem, method)
        endings.add(result.status)
        if optimum is None:
            assert (result.status, result.verified) == ("infeasible", False)
        else:
            assert_solved(problem, result, optimum)
    assert endings == {"converged", "infeasible"}


@pytest.mark.parametrize("limit", [{"max_iterations": 0}, {"max_iterations": 3}, {"time_limit": 1e-6}])
def test_a_limit_leaves_a_point_a_true_bound_and_the_gap(limit):
    for seed in range(4):
        problem, optimum = small_cut(seed, 14)
        result = dcbench.solve(problem, "bba02", **limit)
        assert result.status == ("time_limit" if "time_limit" in limit else "iteration_limit")
        assert result.extras["bound_gap"] > 0
        assert_encloses(problem, result, optimum)


def test_bounds_stay_true_when_the_relaxation_is_not_solved(monkeypatch):
    monkeypatch.setattr(bounds, "MOST_SWEEPS", 1)
    for seed in range(4):
        problem, optimum = small_program(seed, 9)
        assert_solved(problem, dcbench.solve(problem, "bba03", search="never"), optimum)


def test_the_root_bound_is_the_eigenvalue_bound():
    problem = dcbench.problem("random_graph", n=40)
    expected = 60 / 2 - 40 * np.linalg.eigvalsh(problem.W.toarray())[0] / 4
    assert dcbench.solve(problem, "bba02", max_iterations=0).bound == pytest.approx(expected, rel=1e-3)


def test_the_printed_dive_can_miss_the_optimum_and_does_not_claim_it():
    missed = 0
    for seed in range(12):
        problem, optimum = small_cut(seed, 14)
        result = dcbench.solve(problem, "bba02", dive=True)
        assert result.iterations <= problem.n
        assert_encloses(problem, result, optimum)
        if result.objective < optimum - 1e-6:
            missed += 1
            assert result.status == "stalled"
            assert "dive" in result.message
    assert missed


def test_bba03_spares_searches_and_changes_nothing_else():
    problem = dcbench.problem("random_graph", n=16)
    every, promising = (dcbench.solve(problem, solver) for solver in ("bba02", "bba03"))
    assert promising.extras["searches"] < every.extras["searches"]
    assert (promising.iterations, promising.objective) == (every.iterations, every.objective)
