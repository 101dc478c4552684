import csv

import numpy as np
import pytest
from vertices import assert_encloses, small_cut, small_program

import dcbench
from dcbench import InputError, MaxCut
from dcbench.model.monitor import Monitor
from dcbench.solvers.cuts import moves, semidefinite
from dcbench.solvers.cuts.energy import Energy


def energy_of(problem):
    spins = problem.in_spins()
    return Energy.of(spins.Q, spins.c, spins.constant)


def ring(n, weight=1.0):
    return MaxCut.from_edges(n, [(i, (i + 1) % n) for i in range(n)], weight)


@pytest.mark.parametrize("make", [small_cut, small_program])
def test_it_finds_the_optimum_of_small_problems_under_its_bound(make):
    for seed in range(14):
        problem, optimum = make(seed, 1 + seed)
        result = dcbench.solve(problem, "lowrank_dca", restarts=6, seed=seed)
        assert result.solver.startswith("lowrank_dca")
        assert_encloses(problem, result, optimum)
        assert result.objective == pytest.approx(optimum)


@pytest.mark.parametrize("n", [5, 31, 301])
def test_the_bound_of_an_odd_ring_is_the_closed_form(n):
    weight = np.pi  # not a whole number, so that the bound is not rounded
    result = dcbench.solve(ring(n, weight), restarts=2)
    relaxed = weight * n * (1 + np.cos(np.pi / n)) / 2
    assert relaxed <= result.bound <= relaxed * (1 + 1e-4)
    assert result.objective == pytest.approx(weight * (n - 1))


@pytest.mark.parametrize("n", [12, 300])
def test_any_vectors_give_a_true_bound(n):
    problem = dcbench.problem("random_graph", n=n, weights="normal")
    energy, rng = energy_of(problem), np.random.default_rng(0)
    solved = semidefinite.relax(energy, 20, rng, Monitor())
    relaxed = (solved * (energy.J @ solved)).sum() / 2
    for vectors in (solved, solved[:, :2], rng.normal(size=(n, 3)), np.zeros((n, 2))):
        assert -np.inf < semidefinite.proved_bound(energy, vectors, Monitor()) <= relaxed


def test_a_wrong_eigenvalue_cannot_make_a_wrong_bound(monkeypatch):
    monkeypatch.setattr(semidefinite, "_depth", lambda scaled: (0.9, 1e-4))
    problem, optimum = small_cut(3, 12)
    assert_encloses(problem, dcbench.solve(problem, restarts=0), optimum)


def test_without_a_factorisation_the_bound_is_the_sum_of_the_positive_weights(monkeypatch):
    problem = dcbench.problem("random_graph", n=60, degree=8, weights="signs")
    positive = (problem.W.data > 0).sum() / 2
    assert dcbench.solve(problem, restarts=0).bound < positive
    assert dcbench.solve(problem, restarts=0, certify=False).bound == positive
    monkeypatch.setattr(semidefinite, "LARGEST_FACTOR", 10)
    assert dcbench.solve(problem, restarts=0).bound == positive


def test_a_merger_is_no_worse_than_either_cut():
    energy, rng = (
        energy_of(dcbench.problem("random_graph", n=200, weights="normal")),
        np.random.default_rng(0),
    )
    gains = []
    for _ in range(10):
        first, second = (energy.descended(rng.choice([-1, 1], energy.n)) for _ in range(2))
        gains.append(min(energy(first), energy(second)) - energy(moves.merged(energy, first, second)))
    assert min(gains) >= 0 < np.median(gains)


def test_the_best_line_is_the_best_of_all_lines():
    energy, plane = energy_of(small_cut(3, 12)[0]), np.random.default_rng(0).normal(size=(12, 2))
    plane /= np.linalg.norm(plane, axis=1, keepdims=True)
    lines = [energy(np.sign(plane @ [np.cos(t), np.sin(t)])) for t in np.linspace(0, np.pi, 3000)]
    assert energy(moves.best_line(energy, plane)) == pytest.approx(min(lines))


def test_a_seed_fixes_the_run_whatever_the_units():
    problem = dcbench.problem("random_graph", n=300)
    first, other = (dcbench.solve(problem, restarts=3, seed=seed) for seed in (0, 1))
    assert not np.array_equal(first.x, other.x)
    for factor in (1, 2.0**-80, 2.0**80):
        assert np.array_equal(dcbench.solve(MaxCut(factor * problem.W), restarts=3).x, first.x)


def test_a_given_cut_is_never_made_worse():
    problem = dcbench.problem("gset", name="G11")
    good = dcbench.solve(problem, restarts=4)
    assert dcbench.solve(problem, restarts=0, start=good.x).objective >= good.objective
    assert dcbench.solve(problem, restarts=0).objective < good.objective


def test_it_stops_at_a_proof_and_says_when_it_has_none():
    proved = dcbench.solve(ring(50), restarts=None, time_limit=60)
    assert (proved.objective, proved.bound, proved.message) == (50, 50, "proved optimal")
    limited = dcbench.solve(dcbench.problem("gset", name="G11"), restarts=None, time_limit=1e-4)
    assert (limited.status, limited.verified) == ("time_limit", True)
    assert limited.objective < 564 < limited.bound
    assert "not proved" in limited.message


@pytest.mark.parametrize("options", [{"restarts": None}, {"restarts": -1}, {"rank": 1}, {"flip_sweeps": -1}])
def test_bad_options_are_named(options):
    with pytest.raises(InputError, match=next(iter(options))):
        dcbench.solve(ring(5), **options)


def test_all_16_biq_mac_optima_are_reached_and_no_bound_crosses_one(data):
    rows = list(csv.DictReader((data / "biqmac" / "optima.csv").read_text().splitlines()))
    assert len(rows) == 16
    for row in rows:
        problem, optimum = dcbench.read(data / "biqmac" / row["file"]), float(row["value"])
        result = dcbench.solve(problem)
        assert result.objective == optimum, row["name"]
        assert_encloses(problem, result, optimum)
        for solver, splits in (("bba03", 10), ("bba_sdp", 2)):
            assert_encloses(problem, dcbench.solve(problem, solver, max_iterations=splits), optimum)


@pytest.mark.parametrize(("name", "known"), [("G11", 564), ("G14", 3064)])
def test_the_defaults_on_the_g_set(name, known):
    result = dcbench.solve(dcbench.problem("gset", name=name))
    assert 0.997 * known <= result.objective <= known <= result.bound <= 1.12 * known
