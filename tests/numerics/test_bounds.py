import numpy as np
import pytest
from faces import optimum_by_faces, small_qp

from dcbench import QuadraticProgram
from dcbench.numerics.convex_qp import convex_subproblem
from dcbench.numerics.diagonal_shift import best_shift
from dcbench.numerics.dual_bound import dual_bound
from dcbench.numerics.matrices import dense


def chord_bound(problem, shift):
    hessian, cost = dense(problem.Q) + np.diag(shift), problem.c - shift * (problem.lower + problem.upper) / 2
    assert np.linalg.eigvalsh(hessian)[0] >= -1e-10
    found = convex_subproblem(hessian, problem.region).solve(cost)
    value = dual_bound(hessian, cost, problem.region, found.x, found.multipliers)
    return value + shift @ (problem.lower * problem.upper) / 2


@pytest.mark.parametrize("seed", range(6))
def test_the_dual_bound_is_tight_at_the_solution_and_valid_anywhere(seed):
    drawn, rng = small_qp(seed, 4), np.random.default_rng(seed)
    hessian, region = dense(drawn.Q) @ dense(drawn.Q), drawn.region
    rows = (drawn.A, drawn.row_lower, drawn.row_upper) if drawn.m else (None, None, None)
    optimum = optimum_by_faces(QuadraticProgram(hessian, drawn.c, *rows, *drawn.box()))
    found = convex_subproblem(hessian, region).solve(drawn.c)
    assert dual_bound(hessian, drawn.c, region, found.x, found.multipliers) == pytest.approx(optimum)
    for error in np.logspace(-8, 2, 40):
        x, y = found.x + error * rng.normal(size=4), found.multipliers + error * rng.normal(size=drawn.m)
        assert -np.inf < dual_bound(hessian, drawn.c, region, x, y) <= optimum + 1e-12


def test_the_shift_of_an_odd_cycle_gives_its_semidefinite_bound():
    cycle = np.roll(np.eye(5), 1, axis=0)
    problem = QuadraticProgram((cycle + cycle.T) / 2, np.zeros(5), lower=-1, upper=1)
    shift = best_shift(problem.Q, problem.c, *problem.box(), signed=True)
    assert 2.5 - chord_bound(problem, shift) == pytest.approx(2.5 * (1 + np.cos(np.pi / 5)), rel=1e-3)


@pytest.mark.parametrize("seed", range(6))
def test_no_other_shift_gives_a_better_bound(seed):
    problem, rng = small_qp(seed, 5).minimised(), np.random.default_rng(seed)
    shift = best_shift(problem.Q, problem.c, *problem.box(), rows=problem.region)
    best = chord_bound(problem, shift)
    assert shift.min() >= 0
    assert best <= optimum_by_faces(problem) - problem.constant
    for _ in range(10):
        other = shift * rng.uniform(0.7, 1.3, 5)
        other += max(0.0, 1e-6 - np.linalg.eigvalsh(dense(problem.Q) + np.diag(other))[0])
        assert chord_bound(problem, other) <= best + 2e-3 * max(1.0, abs(best))
    early = best_shift(problem.Q, problem.c, *problem.box(), interrupted=lambda: True)
    assert chord_bound(problem, early) < best
