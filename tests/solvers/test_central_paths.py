import csv

import numpy as np
import pytest
import scipy.sparse as sp

import dcbench
from dcbench import InputError, QuadraticProgram
from dcbench.families.random_convex import RandomConvex
from dcbench.model.standard_qp import StandardQP
from dcbench.resources import PROBLEMS, PUBLISHED, read_yaml

PATHS = [
    "infeasible_path",
    "predictor_corrector",
    {"name": "feasible_path", "reduction": 0.6},
    {"name": "weighted_path", "reduction": 0.6},
]
STARTED = ["qp3", "qp4", "qp5", "qp10_run", "qp11", "qp_ineq6_run"]


def printed(name):
    return dcbench.problem("printed", name=f"djeffal2013/{name}")


def rows(path):
    return list(csv.DictReader(path.read_text().splitlines()))


def mixed_program(seed, linear):
    """Free, fixed and two-sided variables, every kind of row, a repeated row, and a planted solution."""
    rng = np.random.default_rng(seed)
    n, m = rng.integers(2, 12), rng.integers(1, 8)
    A, root, x = rng.standard_normal((m, n)), rng.standard_normal((n // 2, n)), rng.standard_normal(n)
    A[-1] = A[0]

    def around(values):
        kind, width = rng.integers(6, size=values.size), rng.uniform(0.5, 2, values.size)
        lower = values - np.choose(kind, [np.inf, 0, 0, width, np.inf, width])
        upper = values + np.choose(kind, [np.inf, 0, np.inf, width, 0, 0])
        return lower, upper, width * np.choose(kind, [0, -1, 1, 0, -1, -1])

    (*sides, y), (*bounds, z) = around(A @ x), around(x)
    Q, sign = root.T @ root * (not linear), (-1) ** seed
    c, A = y @ A + z - Q @ x, sp.csr_array(A) if seed % 3 else A
    program = QuadraticProgram(
        sign * Q, sign * c, A, *sides, *bounds, "min" if sign > 0 else "max", constant=3
    )
    return program, program.objective(x)


@pytest.mark.parametrize("name", [*STARTED, "qp10", "qp_box6", "qp_box6_run", "qp_ineq6"])
def test_safe_solvers_reach_the_true_optima(name):
    optimum = read_yaml(PROBLEMS / f"djeffal2013/{name}.yaml")["optimum"]
    for solver in ("infeasible_path", "predictor_corrector", "feasible_path", "weighted_path", "highs"):
        result = dcbench.solve(printed(name), solver)
        assert result.verified and result.status == "converged", solver
        assert result.objective == pytest.approx(optimum, abs=2e-6), solver


def test_replay_gives_the_printed_counts():
    matches = []
    for example, name in enumerate(STARTED, 1):
        for row in rows(PUBLISHED / f"djeffal2013/qp_weighted_ex{example}.csv") if name != "qp11" else []:
            result = dcbench.solve(
                printed(name), "weighted_path", mode="replay", reduction=float(row["theta"])
            )
            matches.append(result.iterations == int(row["iterations"]))
            if name == "qp3":
                assert result.objective == pytest.approx(float(row["f_primal"]), abs=1.5e-6)
    assert len(matches) == 44 and sum(matches) >= 41


def test_the_geometric_update_takes_the_count_of_its_formula():
    problem, options = printed("qp4"), {"mode": "replay", "update": "geometric", "reduction": 0.15}
    first = np.linalg.norm(problem.start * problem.dual_start[1]) / 2
    assert dcbench.solve(problem, "weighted_path", **options).iterations == np.ceil(
        np.log(1e-5 / first) / np.log(0.85)
    )


def test_replay_says_when_it_leaves_the_orthant():
    result = dcbench.solve(printed("qp11"), "weighted_path", mode="replay", reduction=0.7)
    assert result.status == "stalled" and not result.verified and "left the orthant" in result.message


@pytest.mark.parametrize("linear", [False, True])
@pytest.mark.parametrize("seed", range(12))
def test_every_kind_of_bound_and_row(seed, linear):
    program, optimum = mixed_program(seed, linear)
    for solver in [*PATHS, "highs", "clarabel", *["karmarkar"] * linear]:
        result = dcbench.solve(program, solver)
        assert result.status == "skipped" or result.objective == pytest.approx(optimum, abs=1e-5), solver
        assert result.verified or solver in ("highs", "clarabel"), solver


@pytest.mark.parametrize("objective", ["linear", "quadratic"])
def test_sparse_programs(objective):
    family = RandomConvex(objective=objective, n=1000)
    result = dcbench.solve(family.build(), "predictor_corrector")
    assert result.verified and result.objective == pytest.approx(family.known_optimum(), rel=1e-8)


@pytest.mark.parametrize("collection", ["netlib", "maros_meszaros"])
def test_public_collections(data, collection):
    for row in rows(data / collection / "optima.csv"):
        program = dcbench.read(data / collection / row["file"])
        for solver in ("infeasible_path", "predictor_corrector"):
            result = dcbench.solve(program, solver)
            assert result.verified and result.status == "converged", (row["name"], solver)
            assert result.objective == pytest.approx(float(row["value"]), rel=1e-6), (row["name"], solver)


@pytest.mark.parametrize("solver", [*PATHS, "karmarkar", "highs"], ids=str)
def test_programs_without_a_solution(solver):
    infeasible = QuadraticProgram(None, [1, 1], [[1, 1], [1, 1]], [None, 2], [1, None], 0)
    unbounded = QuadraticProgram(None, [-1, 0], [[1, -1]], None, 1, 0)
    for program, status in ((infeasible, "infeasible"), (unbounded, "unbounded")):
        result = dcbench.solve(program, solver)
        assert result.status == status and not result.verified


@pytest.mark.parametrize("solver", [*PATHS, "karmarkar"], ids=str)
def test_programs_with_nothing_to_choose(solver):
    fixed = [QuadraticProgram(None, [1, 2], [[1, 1]], None, side, 1, 1) for side in (3, 1)]
    assert [dcbench.solve(program, solver).status for program in fixed] == ["converged", "infeasible"]
    assert dcbench.solve(
        QuadraticProgram(None, [1, -1], lower=0, upper=2), solver
    ).objective == pytest.approx(-2)


@pytest.mark.parametrize("solver", [*PATHS, "highs"], ids=str)
def test_a_nonconvex_program_is_refused(solver):
    with pytest.raises(InputError, match=r"not convex.*-2\.257"):
        dcbench.solve(printed("qp_simplex10"), solver)
    with pytest.raises(InputError, match="not convex"):
        dcbench.solve(QuadraticProgram(np.eye(2), [0, 0], lower=0, upper=1, sense="max"), solver)


def test_what_is_outside_the_theory_is_flagged():
    assert "not convex" in dcbench.solve(printed("qp_simplex10"), "infeasible_path", mode="replay").message
    assert "no interior point in the primal" in dcbench.solve(printed("qp11"), "weighted_path").message
    assert "outside the neighbourhood" in dcbench.solve(printed("qp3"), "feasible_path").message
    assert not dcbench.solve(printed("qp3"), "weighted_path").message


def test_the_ye_lustig_start_is_strictly_feasible():
    program = printed("qp_box6")
    x = dcbench.solve(program, "weighted_path", start="ye_lustig", max_iterations=0).x
    assert (program.A @ x < program.row_upper).all() and (x > 0).all() and (x < program.upper).all()
    assert dcbench.solve(program, "ipdca", start="ye_lustig").verified
    with pytest.raises(InputError, match="no interior point"):
        dcbench.solve(StandardQP(None, [1, 1], [[1, 1]], [-1]), "weighted_path", start="ye_lustig")


def test_karmarkar_lowers_the_potential_by_his_constant():
    problem = printed("karmarkar3")
    result = dcbench.solve(problem, "karmarkar", mode="replay", keep_iterates=True)
    potentials = [np.log(problem.objective(x) / x).sum() for x in result.arrays["iterates"]]
    assert np.diff(potentials).max() < -0.2
    assert result.x == pytest.approx([0, 1 / 3, 2 / 3], abs=2e-6)


def test_karmarkar_refuses_what_is_not_his():
    with pytest.raises(InputError, match="not linear"):
        dcbench.solve(printed("qp3"), "karmarkar")
    with pytest.raises(InputError, match="Karmarkar's form"):
        dcbench.solve(StandardQP(None, [1, 0], [[1, 2]], [3]), "karmarkar", mode="replay")
    positive, negative = (
        StandardQP(None, c, [[1, -2, 1], [1, 1, 1]], [0, 1]) for c in ([2, 1, 1], [1, 0, -1])
    )
    assert dcbench.solve(positive, "karmarkar", mode="replay", max_iterations=200).status != "converged"
    assert not dcbench.solve(negative, "karmarkar", mode="replay").verified


@pytest.mark.parametrize("solver", ["infeasible_path", "weighted_path"])
def test_limits(solver):
    assert dcbench.solve(printed("qp10"), solver, max_iterations=2).status == "iteration_limit"
    assert dcbench.solve(printed("qp10"), solver, time_limit=1e-9).status == "time_limit"
