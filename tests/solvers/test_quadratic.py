import numpy as np
import pytest
import scipy.sparse as sp
from oracles import box_qp_stationary_values

import dcbench
from dcbench import QuadraticProgram

SOLVERS = ["dca", "bdca", "adca", "indca", "ipdca", "ipdca_dca", "nipa", "ipopt"]


def box_qp(seed):
    rng = np.random.default_rng(seed)
    half = rng.standard_normal((5, 5))
    return QuadraticProgram(half + half.T, rng.standard_normal(5), lower=0, upper=1)


def is_stationary_value(problem, result):
    return np.abs(box_qp_stationary_values(problem.Q, problem.c) - result.objective).min() < 1e-5


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize("seed", range(3))
def test_the_point_is_one_of_the_enumerated_kkt_points(solver, seed):
    result = dcbench.solve(box_qp(seed), solver)
    assert result.verified
    assert is_stationary_value(box_qp(seed), result)


@pytest.mark.parametrize("decomposition", ["shift", "projection", "spectral", "diagonal"])
@pytest.mark.parametrize("start", ["given", "zero", "centre", "random", "kkt", "relaxation"])
@pytest.mark.parametrize("solver", ["dca", "ipdca"])
def test_every_decomposition_works_from_every_start(solver, decomposition, start):
    result = dcbench.solve(box_qp(7), solver, decomposition=decomposition, start=start)
    assert result.verified
    assert is_stationary_value(box_qp(7), result)


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize("stored", [np.asarray, sp.csr_array])
def test_a_maximum_is_reported_in_its_own_sense(solver, stored):
    Q, A = stored(-2 * np.eye(3)), stored(np.array([[1.0, 1, 0]]))
    problem = QuadraticProgram(Q, [0, 0, 4], A, 2, 2, [None, 0, 1], [None, 5, 1], "max", constant=10)
    result = dcbench.solve(problem, solver)
    assert result.verified
    assert result.x == pytest.approx([1, 1, 1], abs=1e-5)
    assert result.objective == pytest.approx(11)


@pytest.mark.parametrize("solver", ["dca", "bdca"])
def test_dca_descends(solver):
    values = dcbench.solve(box_qp(3), solver, decomposition="projection", start="centre").trace["objective"]
    assert len(values) > 3
    assert (np.diff(values) <= 1e-12).all()


@pytest.mark.parametrize("solver", ["bdca", "adca"])
def test_step_rules_save_iterations_in_a_flat_valley(solver):
    problem = QuadraticProgram(np.diag([0.01, -1.0]), [-0.05, -0.1], lower=0, upper=10)
    plain, faster = dcbench.solve(problem, "dca"), dcbench.solve(problem, solver)
    assert faster.x == pytest.approx([5, 10], abs=1e-2)
    assert faster.iterations < plain.iterations / 3


@pytest.mark.parametrize("solver", ["dca", "ipdca"])
def test_an_unbounded_program_is_called_so(solver):
    result = dcbench.solve(QuadraticProgram([[-1.0]], [-1.0], lower=0), solver)
    assert (result.status, result.verified) == ("unbounded", False)


def test_the_seed_decides_a_random_start():
    first, again, other = (dcbench.solve(box_qp(0), "dca", start="random", seed=seed) for seed in (1, 1, 2))
    assert first.trace["objective"][0] == again.trace["objective"][0] != other.trace["objective"][0]


def test_inertia_about_halves_the_iterations_in_a_flat_valley():
    problem = QuadraticProgram(np.diag([0.01, -1.0]), [-0.05, -0.1], lower=0, upper=10)
    assert dcbench.solve(problem, "indca").iterations < 0.6 * dcbench.solve(problem, "dca").iterations


def test_dca_from_zero_finds_the_printed_point_of_ncvxqp4():
    result = dcbench.solve(dcbench.problem("cutest", name="NCVXQP4", n=1000), "dca")
    assert result.verified
    assert result.objective == pytest.approx(-93972214.99, abs=0.05)  # Akoa 2005, Table 3.1


def test_the_threshold_decides_where_the_second_phase_starts():
    problem = QuadraticProgram([[-1.0]], [0.2], lower=0, upper=1)  # minima at both ends, a maximum at 0.2
    idle = {"name": "dca", "max_iterations": 0}
    ends = [
        dcbench.solve(problem, "ipdca_dca", first=idle, start=[0.3], threshold=nu).x[0] for nu in (0, 0.4)
    ]
    assert ends == [1, 0]
