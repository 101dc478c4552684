"""PLDCA and the tableau simplex method, against the printed steps and SciPy."""

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import Bounds, LinearConstraint, milp

import dcbench
from dcbench import InputError, QuadraticProgram

METHODS = {
    "plain": {"solver": "pldca", "decomposition": "indicator"},
    "pldca": {"solver": "pldca"},
    **{first: {"solver": "simplex", "first": first} for first in ("slack", "two_phase", "big_m")},
}
every_method = pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)


def printed(name):
    return dcbench.problem("printed", name=f"hamdache2018/{name}")


@every_method
@pytest.mark.parametrize(("name", "optimum"), [("HAM1", 23), ("HAM2", 10), ("HAM3", 9)])
def test_every_method_reaches_the_printed_optimum(method, name, optimum):
    result = dcbench.solve(printed(name), **method)
    assert result.status == "converged" and result.verified
    assert result.objective == pytest.approx(optimum, abs=1e-6)


@pytest.mark.parametrize(
    ("start", "rho", "passes"),
    [((0, 0), 1, 2), ((0, 0), 2, 3), ((0, 0), 4, 5), ((1, 1), 1, 2), ((1, 1), 2, 3), ((-1, 0), 1, 3)],
)
def test_pldca_takes_the_printed_passes(start, rho, passes):
    split = {"name": "proximal", "rho": rho}
    result = dcbench.solve(printed("HAM1"), "pldca", decomposition=split, start=start, stationarity=None)
    assert result.iterations == passes
    assert result.x == pytest.approx([1, 4], abs=1e-6)


def test_every_printed_cell_is_reproduced_or_meets_its_correction(smoke):
    verdicts = pd.read_csv(smoke("hamdache2018") / "verdicts.csv")
    assert verdicts.verdict.value_counts().to_dict() == {"reproduced": 218, "erratum": 16}


def test_a_large_rho_passes_the_printed_test_but_not_ours():
    options = {"decomposition": {"name": "proximal", "rho": 1e4}, "max_iterations": 20}
    early = dcbench.solve(printed("HAM1"), "pldca", stationarity=None, **options)
    assert early.status == "converged" and not early.verified
    assert dcbench.solve(printed("HAM1"), "pldca", **options).status == "iteration_limit"


def random_program(seed):
    """Every kind of row and bound, small whole numbers for degeneracy, and a redundant row."""
    rng = np.random.default_rng(seed)
    A, point = rng.integers(-2, 3, (4, 5)), rng.integers(-2, 3, 5)
    A = np.r_[A, A[:1]]

    def sides(values):
        below, above = rng.choice([0, 1, 2, np.inf], (2, values.size))
        return values - below, values + above

    rows = sides(A @ point + (seed % 4 == 0) * rng.integers(-6, 7, 5))
    return QuadraticProgram(None, rng.integers(-3, 4, 5), A, *rows, *sides(point))


@every_method
def test_random_programs_end_as_in_scipy(method):
    endings = set()
    for seed in range(40):
        lp = random_program(seed)
        rows = LinearConstraint(lp.A, lp.row_lower, lp.row_upper)
        truth = milp(lp.c, constraints=rows, bounds=Bounds(lp.lower, lp.upper), options={"presolve": False})
        result = dcbench.solve(lp, **method)
        endings.add(result.status)
        assert result.status == {0: "converged", 2: "infeasible", 3: "unbounded"}[truth.status], seed
        if truth.status == 0:
            assert result.verified and result.objective == pytest.approx(truth.fun, abs=1e-6)
    assert len(endings) == 3


def test_the_simplex_method_leaves_a_cycle():
    """Hall and McKinnon's example cycles under the most negative cost and the largest pivot."""
    A = [[0.4, 0.2, -1.4, -0.2], [-7.8, -1.4, 7.8, 0.4], [1, 1, 1, 1]]
    lp = QuadraticProgram(None, [2.3, 2.15, -13.55, -0.4], A, None, [0, 0, 1], 0, sense="max")
    result = dcbench.solve(lp, "simplex", max_iterations=50)
    assert result.status == "converged" and result.verified and result.iterations > 6


def test_a_program_without_rows():
    result = dcbench.solve(QuadraticProgram(None, [1, 2], lower=[3, -1]), "simplex")
    assert result.verified and result.objective == 1


@pytest.mark.parametrize("first", ["two_phase", "big_m"])
def test_netlib(data, first):
    lp = dcbench.read(next((data / "netlib").glob("[aA][fF][iI][rR][oO]*")))
    result = dcbench.solve(lp, "simplex", first=first)
    assert result.verified and result.objective == pytest.approx(-464.75314286)


@every_method
def test_a_quadratic_objective_is_refused(method):
    with pytest.raises(InputError, match="needs a linear program"):
        dcbench.solve(QuadraticProgram(np.eye(2), [1, 1], lower=0), **method)
