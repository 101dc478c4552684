import csv

import numpy as np
import pytest
import scipy.sparse as sp

import dcbench
from dcbench import LCP, InputError
from dcbench.families.random_lcp import RandomLCP
from dcbench.numerics.null_space import NullSpace
from dcbench.numerics.shifted import shifted_solver
from dcbench.resources import PROBLEMS, PUBLISHED, read_yaml

QUICK = [{"name": "short_step", "reduction": 0.9}, "projective"]


def printed(name):
    return dcbench.problem("printed", name=f"djeffal2013/{name}")


@pytest.mark.parametrize("name", ["lcp5", "lcp10", "lcp10_run", "lcp_tri10", "lcp_tri15"])
def test_safe_solvers_reach_the_solutions(name):
    solution = read_yaml(PROBLEMS / f"djeffal2013/{name}.yaml")["solution"]
    steps = [{"name": "projective", "step": step} for step in ("inscribed", "boundary")]
    for solver in ("short_step", *QUICK, *steps):
        for start in ("given", "ye_lustig"):
            result = dcbench.solve(printed(name), solver, start=start)
            assert result.verified and result.x == pytest.approx(solution, abs=2e-6), (solver, start)


@pytest.mark.parametrize(
    ("table", "name", "options"),
    [
        ("ex1", "lcp5", {}),
        ("ex2", "lcp10_run", {}),
        ("ex3_n10", "lcp_tri10_run", {"weighted": False}),
        ("ex3_n15", "lcp_tri15_run", {"weighted": False, "tolerance": 1e-4}),
    ],
)
def test_replay_gives_the_printed_counts(table, name, options):
    lines = (PUBLISHED / f"djeffal2013/lcp_short_step_{table}.csv").read_text().splitlines()
    for row in csv.DictReader(lines):
        result = dcbench.solve(
            printed(name), "short_step", mode="replay", reduction=float(row["theta"]), **options
        )
        assert result.iterations == int(row["iterations"])
        assert result.extras["unweighted_proximity"] == pytest.approx(float(row["delta0_text"]), abs=1e-6)


@pytest.mark.parametrize("solver", QUICK, ids=str)
def test_planted_solutions(solver):
    for seed, density in enumerate([1.0, 1.0, 0.03]):
        problem, solution = RandomLCP(n=120, density=density, seed=seed).with_solution()
        assert dcbench.solve(problem, solver).x == pytest.approx(solution, abs=1e-5)


@pytest.mark.parametrize("solver", QUICK, ids=str)
def test_the_classical_problems(solver):
    for name, n in (("LCP6", 150), ("LCP7", 1000), ("LCP8", 1000), ("LCP9", 150), ("LCP10", 1000)):
        assert dcbench.solve(dcbench.problem("lcp", name=name, n=n), solver).verified, name
    for name in ("LCP11", "LCP12", "LCP13"):
        with pytest.raises(InputError, match="not monotone"):
            dcbench.solve(dcbench.problem("lcp", name=name, n=50), solver)


def test_problems_without_an_interior():
    rotation = [[0, 1], [-1, 0]]
    for solver in QUICK:
        assert dcbench.solve(LCP(rotation, [1, -1]), solver).status == "infeasible"
    with pytest.raises(InputError, match="no interior point"):
        dcbench.solve(LCP(rotation, [-1, 0]), "projective")
    flagged = dcbench.solve(LCP(rotation, [-1, 0]), "short_step")
    assert flagged.verified and "no interior point" in flagged.message


@pytest.mark.parametrize("store", [np.asarray, sp.csr_array])
def test_shifted_systems_of_every_structure(store):
    rng = np.random.default_rng(0)
    full, shift, rhs = rng.standard_normal((40, 40)), rng.uniform(20, 30, 40), rng.standard_normal(40)
    for matrix in (
        full,
        full + full.T,
        np.triu(full),
        np.tril(full),
        np.triu(np.tril(full, 1), -3),
        0 * full,
    ):
        solution = shifted_solver(store(matrix))(shift, rhs)
        assert matrix @ solution + shift * solution == pytest.approx(rhs)


@pytest.mark.parametrize("slacks", [False, True])
def test_the_projection_is_that_of_the_pseudoinverse(slacks):
    rng = np.random.default_rng(1)
    matrix = sp.random_array((60, 150), density=0.04, rng=rng, format="csr")
    whole = np.hstack([matrix.toarray(), -np.eye(60)]) if slacks else matrix.toarray()
    u, vector = 10 ** rng.uniform(-4, 0, whole.shape[1]), rng.standard_normal(whole.shape[1])
    expected = vector - np.linalg.pinv(whole * u) @ (whole * u) @ vector
    for stored in (matrix, matrix.toarray()):
        assert NullSpace(stored, slacks=slacks).project(u, vector) == pytest.approx(expected, abs=1e-7)
