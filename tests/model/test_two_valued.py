from itertools import product

import numpy as np
import pytest
import scipy.sparse as sp
from vertices import cut_of, small_cut, small_program

import dcbench
from dcbench import BinaryQuadraticProgram, InputError, MaxCut, catalog
from dcbench.verify.judge import verify

TRIANGLE = np.array([[0, 1, 2], [1, 0, 4], [2, 4, 0]])


@pytest.mark.parametrize("stored", [np.array, sp.csr_array, sp.coo_matrix])
def test_the_objective_is_the_cut_and_loops_do_not_count(stored):
    problem = MaxCut(stored(TRIANGLE + np.diag([7, 0, 3])))
    for x in map(np.array, product((-1.0, 1.0), repeat=3)):
        assert problem.objective(x) == cut_of(TRIANGLE, x) == -problem.minimised().objective(x)


def test_repeated_edges_add_up():
    problem = MaxCut.from_edges(3, [(0, 1), (0, 2), (1, 2), (2, 1)], [1, 2, 3, 1])
    assert (problem.W.toarray() == TRIANGLE).all()


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: MaxCut(np.triu(TRIANGLE)), r"symmetric, but W\[1, 2\] = 4 and W\[2, 1\] = 0"),
        (lambda: MaxCut(sp.triu(TRIANGLE)), "symmetric"),
        (lambda: MaxCut(np.zeros((2, 3))), "square"),
        (lambda: MaxCut(np.zeros((0, 0))), "empty"),
        (lambda: MaxCut([[0, np.nan], [np.nan, 0]]), "NaN"),
        (lambda: MaxCut.from_edges(3, [(1, 3)]), "from 0 to 2"),
        (lambda: MaxCut.from_edges(3, [(0, 1, 5)]), "pairs"),
        (lambda: BinaryQuadraticProgram(TRIANGLE, [1, 2]), "c has 2"),
    ],
)
def test_bad_data_is_named(build, message):
    with pytest.raises(InputError, match=message):
        build()


def test_the_verifier_wants_a_vertex_that_meets_the_rows():
    problem = BinaryQuadraticProgram(None, [-1, -2, 3], [[1, 1, 0]], row_upper=1)
    assert verify(problem, [0, 1, 0]).verified
    for x in ([0.5, 0.5, 0], [1, 1, 0], [0, -1, 0]):
        assert not verify(problem, x).verified
    assert not verify(MaxCut(TRIANGLE), [0, 1, 1]).verified


def test_the_flip_gain_counts_only_flips_that_keep_the_rows():
    problem = BinaryQuadraticProgram(None, [-1, -5, 3], [[1, 1, 0]], row_upper=1)
    assert verify(problem, [1, 0, 1]).extras["flip_gain"] == 3
    assert verify(MaxCut(TRIANGLE), [1, 1, 1]).extras["flip_gain"] == 6


@pytest.mark.parametrize("name", ["concave", "multilinear"])
@pytest.mark.parametrize("make", [small_cut, small_program])
def test_a_box_form_agrees_on_vertices_and_rounding_loses_nothing(name, make):
    for seed in range(4):
        problem, _ = make(seed, 7)
        form = catalog.choose("formulation", name).component.apply(problem)
        for point in np.random.default_rng(seed).uniform(-1, 1, (10, 7)):
            x = form.recover(point)
            assert verify(problem, x).verified
            assert form.sign * problem.objective(x) == pytest.approx(form.program.objective(form.lift(x)))
            assert form.sign * problem.objective(x) <= form.program.objective(point) + 1e-9
        assert name != "concave" or np.linalg.eigvalsh(sp.csr_array(form.program.Q).toarray()).max() < 0


@pytest.mark.parametrize("solver", ["dca", "ipdca", "ipdca_dca"])
def test_continuous_solvers_cut_at_least_half_of_the_edges(solver):
    result = dcbench.solve(dcbench.problem("random_graph", n=40), solver)
    assert result.verified
    assert result.objective >= 30
    assert result.bound is None


@pytest.mark.parametrize("solver", ["dca", "lowrank_dca"])
def test_rows_are_refused_not_dropped(solver):
    with pytest.raises(InputError, match="rows"):
        dcbench.solve(small_program(0, 5, m=1)[0], solver)
