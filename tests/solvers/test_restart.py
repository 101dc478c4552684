import numpy as np
import pytest
from faces import assert_brackets, optimum_by_faces, small_qp
from scipy.optimize import linprog
from vertices import assert_encloses, small_cut, small_program

import dcbench
from dcbench import InputError, QuadraticProgram
from dcbench.solvers.restart.level_set import axis_ends, distance, refine


def test_refinement_projects_midpoints_on_the_level_set():
    curvatures = np.array([0.3, 1.0, 7.0])
    sphere = np.random.default_rng(0).normal(size=(40_000, 3))
    sample = sphere / np.linalg.norm(sphere, axis=1, keepdims=True) / np.sqrt(curvatures)
    points = axis_ends(curvatures)
    for _ in range(2):
        before, points = points.toarray(), refine(points, curvatures)
        middles, added = (before + np.roll(before, -1, axis=0)) / 2, points.toarray()[1::2]
        assert np.array_equal(points.toarray()[::2], before)
        assert added**2 @ curvatures == pytest.approx(1)
        nearest = np.linalg.norm(middles[:, None] - sample, axis=2).min(axis=1)
        assert (np.linalg.norm(added - middles, axis=1) <= nearest + 1e-12).all()
    assert points.shape == (24, 3)
    assert distance(axis_ends(np.ones(2)), np.ones(2)) == pytest.approx(1 - np.sqrt(0.5))


@pytest.mark.parametrize("seed", range(6))
def test_rdca2_ends_where_the_printed_test_passes(seed):
    problem = dcbench.problem("random_qp", recipe="type2", size="6x3", seed=seed)
    result = dcbench.solve(problem, "rdca2")
    assert (result.status, result.verified, result.bound) == ("converged", True, None)
    centre, (values, vectors) = np.linalg.solve(problem.Q, -problem.c), np.linalg.eigh(problem.Q)
    axes = (vectors * np.sqrt(2 * (result.objective - problem.objective(centre)) / values)).T
    for y in np.vstack([centre + axes, centre - axes]):
        u = linprog(-problem.gradient(y), problem.A, problem.row_upper, bounds=(-100, 100)).x
        assert problem.gradient(y) @ (u - y) <= 1e-7 * result.objective


@pytest.mark.parametrize("solver", ["rdca1", "rdca2"])
def test_screening_saves_linear_programs_and_changes_nothing(solver):
    restarts = set()
    for seed in range(6):
        problem = dcbench.problem("random_qp", recipe="type2", size="8x4", seed=seed)
        screened, printed = (dcbench.solve(problem, solver, screen=screen) for screen in (True, False))
        assert screened.x == pytest.approx(printed.x)
        assert screened.extras["linear_programs"] < printed.extras["linear_programs"]
        assert printed.extras["linear_programs"] == {"rdca1": 64, "rdca2": 16}[solver]
        restarts.add(screened.extras["restarts"])
    assert restarts == {1, 2}


def test_rdca_leaves_a_local_maximum_and_refuses_an_indefinite_objective():
    problem = QuadraticProgram([[1.0]], [0.1], lower=-3, upper=1, sense="max")
    assert dcbench.solve(problem, "dca").x == pytest.approx([1])
    assert dcbench.solve(problem, "rdca2").x == pytest.approx([-3])
    with pytest.raises(InputError, match="strictly convex"):
        dcbench.solve(QuadraticProgram(np.diag([1.0, -1]), [0, 0], lower=0, upper=1), "rdca2")


@pytest.mark.parametrize("local", ["adca", "dca", {"name": "ipdca", "first": "balanced"}, "ipopt"], ids=str)
def test_multistart_finds_the_optimum_with_any_local_solver(local):
    problem = QuadraticProgram(-np.eye(3), [0.3, 0.35, 0.3], [[1, 1, 1]], None, 2.5, 0, 1, start=[0.1] * 3)
    assert dcbench.solve(problem, local, start="given").objective > -0.3
    result = dcbench.solve(problem, "multistart", local=local, runs=15)
    assert (result.status, result.iterations, result.verified, result.bound) == ("converged", 15, True, None)
    assert result.objective == pytest.approx(optimum_by_faces(problem), abs=1e-6)


def test_multistart_repeats_with_its_seed_and_reports_what_stopped_it():
    problem = dcbench.problem("random_qp", size="30x0")
    first, again, other = (dcbench.solve(problem, "multistart", runs=8, seed=seed) for seed in (1, 1, 2))
    assert np.array_equal(first.x, again.x)
    assert first.extras["local_iterations"] != other.extras["local_iterations"]
    limited = dcbench.solve(problem, "multistart", runs=10**7, time_limit=0.3)
    assert (limited.status, limited.bound) == ("time_limit", None)
    assert limited.objective == limited.trace["objective"][-1]
    ray = QuadraticProgram([[-1.0]], [0.0], lower=0)
    assert dcbench.solve(ray, "multistart").status == "unbounded"
    empty = QuadraticProgram(-np.eye(2), [0, 0], [[1, 1]], 3, None, 0, 1)
    assert dcbench.solve(empty, "multistart", runs=3).status == "infeasible"


def test_scip_agrees_with_enumeration():
    pytest.importorskip("pyscipopt")
    for seed in range(4):
        problem = small_qp(seed, 3)
        result, optimum = dcbench.solve(problem, "scip"), optimum_by_faces(problem)
        assert result.status == "converged"
        assert [result.objective, result.bound] == pytest.approx([optimum] * 2, rel=1e-5)
        assert 0 <= result.extras["found_seconds"] <= result.seconds
    for problem, optimum in (small_cut(1, 7), small_cut(3, 7), small_program(2, 6), small_program(5, 6, 1)):
        result = dcbench.solve(problem, "scip")
        assert_encloses(problem, result, optimum)
        assert result.objective == pytest.approx(optimum)
    problem = dcbench.problem("random_qp", size="6x3")
    limited = dcbench.solve(problem, "scip", max_iterations=1)
    assert limited.status == "iteration_limit"
    assert_brackets(problem, limited, optimum_by_faces(problem))
