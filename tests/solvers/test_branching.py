import csv
import tracemalloc
from dataclasses import dataclass, replace

import numpy as np
import psutil
import pytest
from faces import assert_brackets, optimum_by_faces, small_qp

import dcbench
from dcbench import InputError, QuadraticProgram, Status
from dcbench.axes.decompositions.base import Split
from dcbench.model.monitor import Monitor
from dcbench.numerics.convex_qp import convex_subproblem
from dcbench.solvers.base import Task
from dcbench.solvers.branching import chords
from dcbench.solvers.branching.frontier import Node, Relaxed
from dcbench.solvers.branching.loop import BranchAndBound, Tree
from dcbench.solvers.branching.rectangles import Rectangle, enclose

SUBDIVISIONS = ("exhaustive", "omega", "adaptive")


@pytest.mark.parametrize("subdivision", SUBDIVISIONS)
@pytest.mark.parametrize(("solver", "seeds", "most"), [("bbalg1", 2, 3), ("bbalg2", 4, 4), ("bbalg3", 10, 6)])
def test_agrees_with_enumeration(solver, seeds, most, subdivision):
    for seed in range(seeds):
        problem = small_qp(seed + 20 * SUBDIVISIONS.index(subdivision), most - seed % min(most, 5))
        result = dcbench.solve(problem, solver, subdivision=subdivision)
        assert_brackets(problem, result, optimum_by_faces(problem), 1e-4)


@pytest.mark.parametrize(
    "options",
    [{"shift": "semidefinite"}, {"selection": "depth"}, {"tighten": False}, {"first": "dca"}],
    ids=str,
)
def test_options_keep_the_optimum(options):
    for seed in range(100, 106):
        problem = small_qp(seed, 4)
        assert_brackets(problem, dcbench.solve(problem, "bbalg3", **options), optimum_by_faces(problem), 1e-4)


@pytest.mark.parametrize("solver", ["bbdca", "rdca_bbdca"])
def test_convex_maximisation_agrees_with_enumeration(solver):
    for seed in range(6):
        problem = small_qp(seed, 1 + seed, concave=True)
        assert_brackets(problem, dcbench.solve(problem, solver), optimum_by_faces(problem), 1e-4)


def test_each_subdivision_cuts_where_the_thesis_says():
    node = Node(
        Rectangle(np.array([0.0, -4, 0]), np.array([6.0, 1, 4])), 0.0, np.array([5.9, 0.9, 1.5]), None, 0
    )
    cuts = {
        name: chords.subdivide(rule, np.ones(3), node)[0].upper for name, rule in chords.SUBDIVISIONS.items()
    }
    assert cuts["exhaustive"] == pytest.approx([3, 1, 4])
    assert cuts["omega"] == pytest.approx([6, 1, 1.5])
    assert cuts["adaptive"] == pytest.approx([6, -1.55, 4])


@pytest.mark.parametrize("error", [1e-3, 1.0, np.nan])
def test_the_bound_holds_when_subproblems_are_solved_badly(monkeypatch, error):
    rng = np.random.default_rng(0)

    class Sloppy:
        def __init__(self, *arguments):
            self.exact = convex_subproblem(*arguments)
            self.set_bounds = self.exact.set_bounds

        def solve(self, cost, seconds):
            found = self.exact.solve(cost, seconds)
            x, y = (values + error * rng.normal(size=values.size) for values in (found.x, found.multipliers))
            return replace(found, x=x, multipliers=y)

    monkeypatch.setattr(chords, "convex_subproblem", Sloppy)
    for seed in range(8):
        problem = small_qp(seed, 4)
        result = dcbench.solve(problem, "bbalg3", max_iterations=25)
        assert_brackets(problem, result, optimum_by_faces(problem))


def test_a_node_limit_returns_the_best_point_and_the_gap():
    problem = dcbench.problem("random_qp", recipe="type2", size="6x2")
    optimum = optimum_by_faces(problem)
    for limit in (0, 1, 3):
        result = dcbench.solve(problem, "bbalg2", max_iterations=limit)
        assert (result.status, result.iterations, result.verified) == ("iteration_limit", limit, True)
        assert_brackets(problem, result, optimum)
        assert result.extras["bound_gap"] == pytest.approx(
            (result.bound - result.objective) / result.objective
        )
        assert f"after {2 * limit + 1} nodes, with a gap of" in result.message
    assert (np.diff(result.trace["bound"]) <= 0).all()
    assert (np.diff(result.trace["objective"]) >= 0).all()
    assert result.trace["bound"][-1] == result.bound


@pytest.mark.parametrize("seconds", [1e-6, 0.003, 0.1])
def test_a_time_limit_leaves_the_bound_valid(seconds):
    problem = dcbench.problem("random_qp", size="40x10")
    result = dcbench.solve(problem, "bbalg2", time_limit=seconds)
    assert result.status == "time_limit"
    assert result.bound <= dcbench.solve(problem, "multistart", runs=3).objective


@dataclass(frozen=True, kw_only=True)
class Endless(BranchAndBound):
    def tree(self, task, incumbent):
        incumbent.offer(np.zeros(1))
        return Tree(
            root=np.zeros(200),
            bound=lambda part, parent: Relaxed(-1.0, part.copy()),
            branch=lambda node: [node.part.copy(), node.part.copy()],
        )


def test_the_open_nodes_stay_within_the_memory_limit():
    spare = 8 * 2**20
    monitor = Monitor(memory_limit=(psutil.Process().memory_info().rss + spare) / 2**20)
    task = Task(QuadraticProgram(None, [0.0]), np.zeros(1), Split(), np.random.default_rng(0), monitor)
    tracemalloc.start()
    outcome = Endless(max_iterations=20_000).run(task)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert (outcome.status, outcome.bound, outcome.extras["bound_gap"]) == (Status.MEMORY_LIMIT, -1.0, 1.0)
    assert spare / 4 < peak <= spare


@pytest.mark.parametrize(
    "solver", ["bbalg1", "bbalg3", "rdca1", "rdca_bbdca", "polyblock", "monotone_bb_dca"]
)
def test_an_unbounded_region_is_refused_and_an_empty_one_reported(solver):
    wedge = QuadraticProgram(-np.eye(2), [0, 0], [[1, -1]], None, 1, lower=0, upper=[3, None])
    with pytest.raises(InputError, match=r"unbounded: nothing limits x\[1\] from above"):
        dcbench.solve(wedge, solver)
    empty = dcbench.solve(QuadraticProgram(-np.eye(2), [0, 0], [[1, 1]], 3, None, 0, 1), solver)
    assert (empty.status, empty.verified, empty.bound) == ("infeasible", False, None)


def test_rows_alone_may_bound_the_region():
    rows = [[1, 1], [-1, 0], [0, -1]]
    triangle = QuadraticProgram(np.eye(2), [0.1, 0], rows, None, [2, 1, 0], sense="max")
    assert np.array(enclose(triangle.region, Monitor())) == pytest.approx(
        np.array([[-1, 0], [2, 3]]), abs=1e-7
    )
    result = dcbench.solve(triangle, "bbalg2")
    assert_brackets(triangle, result, 4.9, 1e-4)


@pytest.mark.parametrize("shift", ["uniform", "semidefinite"])
@pytest.mark.parametrize("Q", [None, np.eye(3), np.ones((3, 3)), np.diag([-1.0, 0, 0])], ids=range(4))
def test_linear_convex_and_fixed_variables(Q, shift):
    problem = QuadraticProgram(Q, [1, -2, 0.5], [[1, 1, 1]], None, 2, [-3, -1, 0.5], [2, 4, 0.5])
    assert_brackets(problem, dcbench.solve(problem, "bbalg2", shift=shift), optimum_by_faces(problem), 1e-4)


@pytest.mark.parametrize(
    "option", [{"gap": -1}, {"max_iterations": -1}, {"subdivision": "omga"}, {"local": "dcx"}]
)
def test_wrong_options_are_named(option):
    with pytest.raises(InputError, match=r"gap|max_iterations|omega|dca"):
        dcbench.solve(small_qp(0, 2), "bbalg2", **option)


def test_on_boxqp_no_bound_crosses_the_optimum_and_multistart_reaches_it(data):
    with (data / "boxqp/optima.csv").open() as file:
        optima = list(csv.DictReader(file))
    assert optima
    for row in optima:
        problem, optimum = dcbench.read(data / "boxqp" / row["file"]), float(row["value"])
        uniform, best = (
            dcbench.solve(problem, "bbalg3", shift=shift, max_iterations=3, polish=False)
            for shift in ("uniform", "semidefinite")
        )
        assert uniform.bound > best.bound > optimum
        found = dcbench.solve(problem, "multistart", runs=150 if problem.n >= 50 else 30)
        assert found.verified
        assert found.objective == pytest.approx(optimum, rel=1e-8), row["name"]
