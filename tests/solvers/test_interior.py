from functools import cache

import numpy as np
import pytest
import scipy.sparse as sp

import dcbench
from dcbench import NonlinearProgram, QuadraticProgram
from dcbench.run.entries import expand

#: Optima from Hock and Schittkowski's book.
OPTIMA = {"HS6": 0.0, "HS14": 1.3934650, "HS35": 1 / 9, "HS71": 17.0140173, "HS100": 680.6300573}
VARIANTS = [
    ("ipdca", {}),
    ("ipdca", {"decomposition": "shift"}),
    ("ipdca", {"rules": "printed"}),
    ("ipdca", {"regularisation": "slacks"}),
    ("ipdca", {"regularisation": "slacks", "decomposition": "shift", "free": "split"}),
    ("ipdca", {"regularisation": "constant"}),
    ("ipdca", {"linear_solver": "cg"}),
    ("nipa", {}),
    ("nipa", {"filter": "printed"}),
    ("nipa", {"free": "split"}),
]


@cache
def cutest(name, n=None):
    return dcbench.problem("cutest", name=name, n=n)


@pytest.mark.parametrize(("solver", "options"), VARIANTS, ids=str)
@pytest.mark.parametrize("name", OPTIMA)
def test_every_variant_finds_the_known_optimum(name, solver, options):
    result = dcbench.solve(cutest(name), solver, **options)
    assert (result.status, result.verified) == ("converged", True)
    assert result.objective == pytest.approx(OPTIMA[name], abs=1e-5)


def test_the_problems_of_the_thesis_are_solved_with_the_defaults():
    entries = expand("problem", [{"set": "akoa2005/hock_schittkowski"}, {"set": "akoa2005/cute_nonlinear"}])
    problems = [dcbench.problem(**entry) for entry in entries]
    assert len(problems) == 92
    for solver in ("ipdca", "nipa"):
        failed = [p.name for p in problems if not dcbench.solve(p, solver, max_iterations=150).verified]
        assert set(failed) <= {"HATFLDF"}


def test_the_example_of_waechter_and_biegler():
    problem = dcbench.problem("waechter_biegler")
    result = dcbench.solve(problem, "nipa", keep_iterates=True)
    assert result.x == pytest.approx([2, 3, 0], abs=1e-6)
    assert result.arrays["iterates"][:, 1:].min() < -1
    assert result.arrays["dual_path"][-1] == pytest.approx([0, 1], abs=1e-6)
    assert dcbench.solve(problem, "ipdca", rules="printed").status == "stalled"
    assert dcbench.solve(problem, "ipdca").x == pytest.approx([2, 3, 0], abs=1e-6)


@pytest.mark.parametrize(
    "problem",
    [
        QuadraticProgram(np.eye(2), [0, 0], [[1, 1]], 3, 3, 0, 1),
        QuadraticProgram(None, [1, 0], [[1, 1], [1, 1]], [0, 1], [0, 1]),
        QuadraticProgram(None, [1, 1], [[1, 1], [-1, -1]], [1, 1]),
        QuadraticProgram(None, [1], [[1]], 2, 2, 1, 1),
        NonlinearProgram(lambda x: x[0], [1, 1], lambda x: [x @ x, x[0] + x[1]], [None, 3], [1, None]),
        NonlinearProgram(lambda x: x[0], [1, 1], lambda x: x @ x, -1, -1),
    ],
)
def test_an_infeasible_program_is_called_so(problem):
    result = dcbench.solve(problem, "ipdca", max_iterations=100)
    assert (result.status, result.verified) == ("infeasible", False)


@pytest.mark.parametrize(
    "problem",
    [
        QuadraticProgram(None, [-1, 0], [[1, -1]], 0, 0, 0),
        QuadraticProgram(None, [1, 0]),
        QuadraticProgram(np.diag([1.0, -1.0]), [1, 1], [[1, 0]], 1, 1),
        NonlinearProgram(lambda x: -(x[0] ** 3) + x[1] ** 2, [1, 1], lower=0),
    ],
)
def test_an_unbounded_program_is_called_so(problem):
    assert dcbench.solve(problem, "ipdca", max_iterations=200).status == "unbounded"


@pytest.mark.parametrize("solver", ["ipdca", "nipa"])
def test_dependent_rows_fixed_variables_and_bad_scales(solver):
    def rows(x):
        return [1e6 * (x[0] + x[1]), x[0] + x[1], x[0] * x[2]]

    sides, box = ([2e6, 2, -5], [2e6, 2, 1.5]), ([None, 0, 3], [None, None, 3])
    problem = NonlinearProgram(lambda x: 1e8 * (x[0] ** 2 + x[1] ** 2), [5, 5, 0], rows, *sides, *box)
    result = dcbench.solve(problem, solver)
    assert result.verified
    assert result.x == pytest.approx([0.5, 1.5, 3], abs=1e-6)


@pytest.mark.parametrize("solver", ["ipdca", "nipa"])
def test_undefined_functions(solver):
    problem = NonlinearProgram(lambda x: x[0] - np.log(x[0]), [10])
    assert dcbench.solve(problem, solver).x == pytest.approx([1])
    lost = dcbench.solve(problem, solver, start=[-1])
    assert not lost.verified
    assert "not finite at the start" in lost.message


def test_the_users_own_decomposition_reaches_the_newton_matrix():
    problem = NonlinearProgram(lambda x: x[0] ** 4 - 2 * x[0] ** 2, [2], concave=lambda x: 2 * x[0] ** 2)
    result = dcbench.solve(problem, "ipdca", decomposition="given", keep_iterates=True)
    assert result.arrays["iterates"][1] == pytest.approx([2 - 24 / 48])  # f' over g'', where f'' is 44
    assert result.x == pytest.approx([1], abs=1e-6)


@pytest.mark.parametrize(("name", "printed"), [("NCVXQP3", -31412647.51), ("NCVXQP6", -35438954.63)])
@pytest.mark.parametrize("linear_solver", ["auto", "direct"])
def test_a_nonconvex_program_takes_few_iterations(name, printed, linear_solver):
    result = dcbench.solve(cutest(name, 1000), "ipdca", linear_solver=linear_solver, max_iterations=50)
    assert result.verified
    assert result.objective <= printed * (1 - 1e-3)


def test_conjugate_gradients_give_way_on_an_ill_conditioned_hessian():
    line = sp.diags_array([-1.0, 2.0, -1.0], offsets=[-1, 0, 1], shape=(14, 14))
    laplacian, solution = sp.kronsum(sp.kronsum(line, line), line), np.random.default_rng(0).random(14**3)
    Q = laplacian @ laplacian
    result = dcbench.solve(QuadraticProgram(Q, -Q @ solution, lower=-10), "ipdca", max_iterations=30)
    assert result.x == pytest.approx(solution, abs=1e-5)


@pytest.mark.parametrize("weight", [0, 1e3, 1e6])
def test_optimal_control_agrees_with_ipopt(weight):
    problem = dcbench.problem("optcntrl", steps=100, weight=weight)
    assert (problem.n, problem.m) == (302, 203)
    ours = [dcbench.solve(problem, solver).objective for solver in ("ipdca", "nipa")]
    assert ours == pytest.approx([dcbench.solve(problem, "ipopt").objective] * 2)
