from itertools import product

import numpy as np
import pytest
from faces import assert_brackets, optimum_by_faces, small_qp

import dcbench
from dcbench import InputError, QuadraticProgram
from dcbench.model.monotone import MonotoneProgram
from dcbench.solvers.branching.increasing import GeneralForm
from dcbench.solvers.branching.polyblock import Polyblock
from dcbench.solvers.branching.rectangles import Rectangle
from dcbench.verify.judge import verify

SOLVERS = ("polyblock", "monotone_bb")


@pytest.mark.parametrize("solver", [*SOLVERS, "monotone_bb_dca"])
def test_quadratic_programs_agree_with_enumeration(solver):
    for seed in range(9):
        problem = small_qp(seed, (3, 2, 3, 1)[seed % 4])
        result, optimum = dcbench.solve(problem, solver), optimum_by_faces(problem)
        assert_brackets(problem, result, optimum, 0.01)
        assert result.trace["objective"][-1] == pytest.approx(optimum, rel=0.0101, abs=1e-3)


@pytest.mark.parametrize("solver", SOLVERS)
def test_the_bound_holds_at_every_step(solver):
    for seed in range(20, 26):
        problem = small_qp(seed, 4)
        result = dcbench.solve(problem, solver, max_iterations=15, sweep=bool(seed % 2))
        assert_brackets(problem, result, optimum_by_faces(problem))


@pytest.mark.parametrize("solver", SOLVERS)
def test_points_below_the_polyhedron_do_not_count(solver):
    """The printed reduction maximises over all points below a feasible one, and would give 0."""
    problem = QuadraticProgram(None, [-1, -3], [[-1, -1]], None, -1, 0, 2, "max")
    assert_brackets(problem, dcbench.solve(problem, solver), -1.0, 0.01)


def power_sums(seed, n):
    rng = np.random.default_rng(seed)

    def function(offset=0.0):
        weights, powers = rng.uniform(0.2, 1, n), rng.uniform(0.5, 3, n)
        return lambda x: x**powers @ weights - offset

    f, minus, g, h = function(), function(), function(0.2 * n), function(0.05)
    points = np.array(list(product(np.linspace(0, 1, 41), repeat=n)))
    is_difference = seed % 2
    values = (f(points) - is_difference * minus(points))[(g(points) <= 0) & (h(points) >= 0)]
    return MonotoneProgram(f, np.ones(n), g, h, minus=minus if is_difference else None), values.max()


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize(("seed", "n"), [(0, 1), (1, 1), (2, 2), (3, 2), (4, 3)])
def test_monotone_programs_agree_with_a_grid(solver, seed, n):
    problem, on_grid = power_sums(seed, n)
    result = dcbench.solve(problem, solver, gap=0.03, absolute_gap=0.02)
    assert (result.status, result.verified) == ("converged", True)
    assert result.bound >= on_grid
    assert result.objective >= on_grid - max(0.02, 0.03 * on_grid)


@pytest.mark.parametrize("solver", SOLVERS)
def test_closed_forms(solver):
    area = MonotoneProgram(np.prod, [2, 2], lambda x: x.sum() - 2)
    assert_brackets(area, dcbench.solve(area, solver), 1.0, 0.01)
    steps = MonotoneProgram(lambda x: np.floor(x) @ [3, 2], [4, 4], lambda x: [x @ [2, 1] - 5.5, x[1] - 3.5])
    assert_brackets(steps, dcbench.solve(steps, solver), 9.0, 0.01)
    empty = MonotoneProgram(np.sum, [1, 1], lambda x: x.sum() - 1, lambda x: x.prod() - 0.5)
    assert dcbench.solve(empty, solver).status == "infeasible"


@pytest.mark.parametrize("sweep", [False, True])
def test_a_polyblock_covers_the_set_with_proper_vertices(sweep):
    ball = MonotoneProgram(np.sum, np.ones(3), lambda x: x @ x - 1)
    polyblock = Polyblock(GeneralForm(ball, Rectangle(*ball.box())))
    for _ in range(40):
        polyblock.cut(lambda x: None, sweep)
    vertices, points = polyblock.vertices[:, :3], np.random.default_rng(0).uniform(size=(500, 3))
    points /= np.linalg.norm(points, axis=1, keepdims=True)
    assert (points[:, None] <= vertices).all(axis=2).any(axis=1).all()
    assert (vertices[:, None] <= vertices).all(axis=2).sum() == len(vertices)
    assert np.sqrt(3) <= polyblock.bound < 2.2


def test_the_verifier_refuses_points_outside_and_points_that_can_rise():
    problem = MonotoneProgram(np.sum, [1, 1], lambda x: x @ x - 1, lambda x: x[0] - 0.5)
    assert verify(problem, [0.6, 0.8]).verified
    assert "gain" in verify(problem, [0.6, 0.7]).message
    for outside in ([0.7, 0.8], [0.28, 0.96], [1.0, -0.1]):
        assert "infeasibility" in verify(problem, outside).message


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((lambda x: x[0] - 0.1 * x[1], [1, 1]), "f is not increasing"),
        ((np.sum, [1, 1], lambda x: 1 - x.sum()), "g is not increasing"),
        ((np.sum, [1, np.inf]), r"upper\[1\] is infinite"),
        ((lambda x: x, [1, 1]), "one number"),
        ((lambda x: x[2], [1, 1]), "f fails on the box: IndexError"),
        (([1, 1], [1, 1]), "must be a function"),
    ],
)
def test_wrong_programs_are_refused(arguments, cause):
    with pytest.raises(InputError, match=cause):
        MonotoneProgram(*arguments)
