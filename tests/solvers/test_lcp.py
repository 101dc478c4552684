import numpy as np
import pytest

import dcbench
from dcbench.families.random_lcp import RandomLCP
from dcbench.numerics.matrices import dense

METHODS = [
    *((solver, form) for solver in ("dca", "bdca", "adca") for form in ("qp1", "qp2", "qp3")),
    *((solver, form) for solver in ("ipdca", "ipdca_dca", "nipa", "ipopt") for form in ("qp1", "qp2")),
    ("pivoting", None),
    (None, None),
]


def known_solution(problem):
    n, unit = problem.n, np.eye(problem.n)
    by_name = {
        "LCP6": unit[0],
        "LCP9": unit[-1],
        "LCP11": np.zeros(n),
        "LCP12": np.zeros(n),
        "LCP13": unit[-2],
    }
    return by_name.get(problem.name, np.linalg.solve(dense(problem.M), np.ones(n)))


@pytest.mark.parametrize("number", range(6, 14))
@pytest.mark.parametrize(
    ("solver", "formulation"), [(None, None), ("dca", "qp1"), ("dca", "qp2"), ("dca", "qp3")]
)
def test_classical_instances_have_their_closed_forms(number, solver, formulation):
    problem = dcbench.problem("lcp", name=f"LCP{number}", n=120)
    result = dcbench.solve(problem, solver, formulation=formulation)
    assert result.verified
    assert result.x == pytest.approx(known_solution(problem), abs=1e-7)


@pytest.mark.parametrize(("solver", "formulation"), [method for method in METHODS if method[1] != "qp3"])
def test_the_planted_solution_of_a_monotone_problem_is_found(solver, formulation):
    problem, planted = RandomLCP(n=20, seed=1).with_solution()
    result = dcbench.solve(problem, solver, formulation=formulation)
    assert result.x == pytest.approx(planted, abs=1e-4)
    assert result.verified


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("density", [1.0, 0.2])
def test_the_default_solves_small_indefinite_problems(seed, density):
    problem = dcbench.problem("random_lcp", matrix="indefinite", n=12, seed=seed, density=density)
    x = dcbench.solve(problem).x
    assert np.abs(np.minimum(x, problem.M @ x + problem.q)).max() < 1e-6


@pytest.mark.parametrize(("solver", "formulation"), METHODS)
@pytest.mark.parametrize(
    ("M", "q"),
    [([[-1, 0], [0, 1]], [-1, 1]), ([[-1, 1], [1, 0]], [-1, 1]), ([[0, 0], [0, 0]], [-1e-3, 1])],
    ids=["infeasible", "feasible", "constant"],
)
def test_a_problem_with_no_solution_is_never_verified(solver, formulation, M, q):
    # The second is feasible, but w2 > 0 forces x2 = 0, and then w1 < 0.
    assert not dcbench.solve(dcbench.LCP(M, q), solver, formulation=formulation, time_limit=2).verified


def test_the_constant_shift_solves_the_ill_conditioned_instance():
    problem = dcbench.problem("lcp", name="LCP6", n=200)
    options = {
        "decomposition": "shift",
        "start": "zero",
        "push": 0.1,
        "first": "balanced",
        "max_iterations": 40,
    }
    assert dcbench.solve(problem, "ipdca", formulation="qp1", **options).x[0] == pytest.approx(1, abs=1e-6)
