from dataclasses import replace

import numpy as np
import pytest
import scipy.sparse as sp
from scipy.optimize import LinearConstraint, minimize

from dcbench.axes.decompositions.quadratic import Shift
from dcbench.families.cute_quadratic import BUILDERS
from dcbench.model.problem import Polyhedron
from dcbench.numerics.convex_qp import convex_subproblem
from dcbench.numerics.eigen import least_eigenvalue
from dcbench.numerics.first_order import Splitting
from dcbench.numerics.linear_program import WarmLP
from dcbench.numerics.separable_qp import SeparableQP
from dcbench.numerics.solution import Solution
from dcbench.numerics.warm_product import WarmProduct


@pytest.mark.parametrize("seed", range(5))
def test_warm_solves_agree_with_slsqp(seed):
    rng = np.random.default_rng(seed)
    root, A = rng.standard_normal((6, 6)), rng.standard_normal((3, 6))
    G, sides = root @ root.T + np.eye(6), (np.array([0, -1, -np.inf]), np.array([0, 1, 0.5]))
    subproblem = convex_subproblem(G, Polyhedron(A, *sides, np.full(6, -1.0), np.ones(6)))
    rows = [LinearConstraint(A[part], sides[0][part], sides[1][part]) for part in (slice(1), slice(1, 3))]
    for cost in 5 * rng.standard_normal((4, 6)):
        settings = {"bounds": [(-1, 1)] * 6, "constraints": rows, "method": "SLSQP", "tol": 1e-13}
        peer = minimize(lambda x, cost=cost: x @ G @ x / 2 + cost @ x, np.zeros(6), **settings)
        assert subproblem.solve(cost).x == pytest.approx(peer.x, abs=1e-5)


def test_an_empty_region_is_infeasible():
    region = Polyhedron(np.ones((1, 2)), np.array([3.0]), np.array([np.inf]), np.zeros(2), np.ones(2))
    assert convex_subproblem(np.eye(2), region).solve(np.ones(2)).status == "infeasible"


def assert_optimal(hessian, region, cost, found):
    """The KKT conditions, which prove a convex program's minimum."""
    assert found.status == "converged"
    values = np.r_[found.x, region.A @ found.x]
    duals = np.r_[hessian @ found.x + cost - region.A.T @ found.multipliers, found.multipliers]
    low, high = np.r_[region.lower, region.row_lower], np.r_[region.upper, region.row_upper]
    assert values == pytest.approx(np.clip(values - duals / max(1, abs(cost).max()), low, high), abs=1e-7)


@pytest.mark.parametrize("name", ["NCVXQP1", "NCVXQP9", "NCVXBQP3", "BLOCKQP4", "QPNBAND"])
def test_large_sparse_subproblems_are_exact_through_small_and_large_changes(name):
    program = BUILDERS[name](205 if name == "BLOCKQP4" else 200)
    split, rng = Shift().split(program), np.random.default_rng(0)
    subproblem, anchor = convex_subproblem(split.convex, program.region), np.zeros(program.n)
    for noise in (0, 0, 3, 0, 0.01, 10, 0):
        cost = program.c - split.concave @ (anchor + noise * rng.standard_normal(program.n))
        found = subproblem.solve(cost)
        assert_optimal(split.convex, program.region, cost, found)
        anchor = found.x


@pytest.mark.parametrize("rows", [0, 1, 60])
@pytest.mark.parametrize("rank", [20, 160])
def test_large_dense_subproblems_follow_their_bounds(rows, rank):
    rng = np.random.default_rng(rows)
    root, A = rng.standard_normal((160, rank)), rng.standard_normal((rows, 160))
    G, cost = root @ root.T, 30 * rng.standard_normal(160)
    region = Polyhedron(A, -(np.arange(rows) % 2.0), np.zeros(rows), np.full(160, -1.0), np.ones(160))
    subproblem = convex_subproblem(G, region)
    assert_optimal(G, region, cost, subproblem.solve(cost))
    smaller = replace(region, upper=np.where(np.arange(160) % 3, 1.0, 0.0))
    subproblem.set_bounds(smaller.lower, smaller.upper)
    assert_optimal(G, smaller, cost, subproblem.solve(cost))


def test_a_large_empty_region_is_infeasible():
    program = BUILDERS["NCVXQP1"](120)
    region = replace(program.region, upper=np.full(120, 0.5))
    assert convex_subproblem(Shift().split(program).convex, region).solve(program.c).status == "infeasible"


def test_admm_converges_on_equations_and_inequalities():
    program = BUILDERS["QPNBAND"](40)
    region = replace(program.region, row_upper=np.where(np.arange(20) % 2, 1.0, 2.5))
    G, cold = program.Q + 5 * sp.eye_array(40), Solution("stalled", np.zeros(40), np.zeros(20))
    *_, last = Splitting(G, region).points(9 * program.c, region, cold, np.zeros(40))
    assert_optimal(G, region, 9 * program.c, replace(last, status="converged"))


@pytest.mark.parametrize("seed", range(60))
def test_the_closed_form_for_one_row_is_optimal_or_rightly_infeasible(seed):
    rng = np.random.default_rng(seed)
    row, side = rng.integers(-2, 3, (1, 5)).astype(float), float(rng.integers(-6, 7))
    box = rng.choice([-np.inf, -1, 0, 0, 0, 0], 5), rng.choice([0, 1, 1, 1, 2, np.inf], 5)
    region = Polyhedron(row, np.array([side]), np.array([side + rng.choice([0, 0, 1, np.inf])]), *box)
    G = np.diag(10 ** rng.uniform(-2, 2, 5))
    subproblem = convex_subproblem(G, region)
    assert isinstance(subproblem, SeparableQP)
    is_empty = WarmLP(region).solve(np.zeros(5)).status == "infeasible"
    for cost in rng.integers(-5, 6, (3, 5)).astype(float):
        found = subproblem.solve(cost)
        assert (found.status == "infeasible") == is_empty
        if not is_empty:
            assert_optimal(G, region, cost, found)


def test_the_projection_on_a_simplex_is_known_in_closed_form():
    simplex = Polyhedron(np.ones((1, 3)), np.ones(1), np.ones(1), np.zeros(3), np.full(3, np.inf))
    found = convex_subproblem(np.eye(3), simplex).solve(-np.array([1.0, 0.5, -3.0]))
    assert found.x == pytest.approx([0.75, 0.25, 0])


@pytest.mark.parametrize("stored", [np.asarray, sp.csr_array])
def test_updated_products_equal_whole_ones(stored):
    rng = np.random.default_rng(0)
    half, x = rng.standard_normal((500, 500)), rng.standard_normal(500)
    product = WarmProduct(stored(half + half.T))
    for value in [*rng.standard_normal(70), 1e12, 0.0]:
        x[:5] = value
        np.testing.assert_allclose(product(x), half @ x + x @ half, rtol=1e-9, atol=1e-9)


def test_lanczos_on_a_large_dense_matrix_errs_on_the_low_side():
    direction = np.random.default_rng(0).standard_normal(1300)
    least = least_eigenvalue(np.eye(1300) - np.outer(direction, direction))
    assert -1e-10 <= (1 - direction @ direction) - least < 1e-5
