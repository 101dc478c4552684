import numpy as np
import pytest
from scipy.optimize import LinearConstraint, minimize

from dcbench.model.problem import Polyhedron
from dcbench.numerics.convex_qp import convex_subproblem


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
