from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
import pytest
import scipy.io
import scipy.linalg
import scipy.sparse as sp

import dcbench
from dcbench import catalog
from dcbench.families.structures import solids
from dcbench.families.structures.elasticity import Discretisation
from dcbench.verify.judge import verify

FORMULATIONS = ["pm", "p", "m", "total_stress"]


@cache
def structure(**options):
    return dcbench.problem("shakedown", **options)


def solved(problem, *arguments, **options):
    result = dcbench.solve(problem, *arguments, **options)
    assert result.verified and result.status == "converged", result
    return result


def bars(loads, strengths=(1.0, 3.0)):
    """Two equally stiff bars of unit section, side by side. All but the axial stresses are held at zero."""
    lateral = np.delete(np.eye(12), [0, 6], axis=0)
    equilibrium = np.vstack([np.eye(12)[0] + np.eye(12)[6], lateral])
    return dcbench.Shakedown(equilibrium, np.multiply.outer(loads, [np.eye(6)[0] / 2] * 2), strengths)


@pytest.mark.parametrize("formulation", FORMULATIONS)
@pytest.mark.parametrize(
    ("loads", "strengths", "factor"),
    [([1], (1, 3), 4), ([1, 0], (1, 2), 3), ([1, 0], (1, 5), 4), ([1, -1], (1, 3), 2), ([1, 0.5], (1, 5), 6)],
)
def test_two_bars_collapse_or_alternate(formulation, loads, strengths, factor):
    result = solved(bars(loads, strengths), formulation=formulation)
    assert (result.objective, result.bound) == pytest.approx((factor, factor), rel=1e-6)


@pytest.mark.parametrize("hole", [0.5, 0.25])
def test_the_tube_meets_its_closed_form(hole):
    result = solved(structure(structure="tube", elements=32, hole=hole))
    assert result.objective == pytest.approx(-2 / np.sqrt(3) * np.log(hole), rel=1e-3)


def test_the_plate_fails_at_its_ligament_and_shakes_down_until_it_alternates():
    limit = solved(structure(elements=72), "ipdca")
    assert 0.79 < limit.objective < 0.81 and limit.iterations <= 50
    problem = structure(elements=72, analysis="shakedown")
    assert solved(problem).objective == pytest.approx(2 * problem.elastic_factor, rel=1e-6)


@pytest.mark.parametrize("solver", ["nipa", "ipopt", "clarabel"])
@pytest.mark.parametrize("options", [{}, {"analysis": "shakedown", "angle": 40, "least": 0.7}])
def test_solvers_agree(solver, options):
    problem = structure(elements=18, **options)
    result = dcbench.solve(problem, solver)
    assert result.verified
    assert result.objective == pytest.approx(solved(problem, "ipdca").objective, rel=2e-6)


@pytest.mark.parametrize("formulation", FORMULATIONS)
def test_formulations_keep_points_and_have_exact_derivatives(formulation):
    problem, rng = structure(elements=4, analysis="shakedown"), np.random.default_rng(0)
    formulated = catalog.choose("formulation", formulation).component.apply(problem)
    program, x = formulated.program, rng.normal(size=problem.n)
    z = formulated.lift(x)
    np.testing.assert_allclose(formulated.recover(z), x, atol=1e-12)
    assert formulated.sign * program.objective(z) == pytest.approx(x[-1])
    rows = program.constraints(z)
    np.testing.assert_allclose(rows[program.equations :], problem.utilisation(x).ravel() ** 2)
    balance = problem.equilibrium @ x[:-1] / problem.force_scale
    np.testing.assert_allclose(rows[: problem.freedoms], balance, atol=1e-8)
    step, y = rng.normal(size=program.n), rng.normal(size=program.m)
    slope = (program.constraints(z + step) - program.constraints(z - step)) / 2
    np.testing.assert_allclose(program.jacobian(z) @ step, slope, atol=1e-10)
    bend = y @ (program.jacobian(z) - program.jacobian(z + step))
    np.testing.assert_allclose(program.hessian(z, y) @ step, bend, atol=1e-10)


def test_the_original_form_has_the_printed_size():
    problem = structure(elements=4)
    program = catalog.choose("formulation", "p").component.apply(problem).program
    assert (program.n, program.m) == (12 * 32 + 1, problem.freedoms + 7 * 32)


def test_units_do_not_matter():
    plain = structure(elements=18)
    pascals = dcbench.Shakedown(1e-6 * plain.equilibrium, 1e5 * plain.elastic, 235e6)
    assert solved(pascals).objective == pytest.approx(2350 * solved(plain).objective, rel=1e-6)


def test_the_verifier_refuses_wrong_answers():
    problem = bars([1])
    best, mechanism = np.zeros(13), np.r_[1.0, -0.5, -0.5, 0, 0, 0, -0.5, -0.5, 0, 0, 0, 0, 0]
    best[[0, 6, 12]] = -1, 1, 4
    assert verify(problem, best, mechanism).verified
    assert "no multipliers" in verify(problem, best).message
    assert "duality gap" in verify(problem, 0.999 * best, mechanism).message
    assert "infeasibility" in verify(problem, 1.001 * best, mechanism).message
    assert "infeasibility" in verify(problem, best - 0.01 * np.eye(13)[0], mechanism).message
    assert not verify(problem, best, np.zeros(13)).verified


@pytest.mark.parametrize("options", [{}, {"analysis": "shakedown", "least": 0.8}])
def test_any_multipliers_give_a_bound_from_above(options):
    problem, rng = structure(elements=4, **options), np.random.default_rng(0)
    best = solved(problem)
    for _ in range(10):
        found = verify(problem, best.x / 2, rng.normal(size=problem.m))
        assert best.objective <= found.bound < np.inf and not found.verified


def test_an_engineers_files_give_the_same_factor(tmp_path, command):
    problem = structure(elements=4, analysis="shakedown", least=0.8)
    arrays = {"equilibrium": problem.equilibrium.toarray(), "elastic": problem.elastic, "yield_stress": 1.0}
    np.savez(tmp_path / "plate.npz", **arrays)
    scipy.io.mmwrite(tmp_path / "beam_equilibrium.mtx", problem.equilibrium)
    scipy.io.mmwrite(tmp_path / "beam_elastic.mtx", problem.elastic.reshape(2, -1).T)
    scipy.io.mmwrite(tmp_path / "beam_yield_stress.mtx", problem.yield_stress[:, None])
    expected = pytest.approx(solved(problem).objective, rel=1e-6)
    assert solved(dcbench.read(tmp_path / "beam_equilibrium.mtx")).objective == expected
    assert command("problem=file", "problem.path=plate.npz", "out=out", "jobs=1")[0] == 0
    assert pd.read_csv(tmp_path / "out" / "runs.csv").objective.item() == expected


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda C, s: (C, 0 * s, 1), "load is zero"),
        (lambda C, s: (C, s[:, :-1], 1), "elastic has shape"),
        (lambda C, s: (C, s[0].T, 1), "elastic has shape"),
        (lambda C, s: (C, s * np.nan, 1), "NaN"),
        (lambda C, s: (C, 0 * s + [1, 1, 1, 0, 0, 0], 1), "hydrostatic"),
        (lambda C, s: (C[:, :-1], s, 1), "six columns"),
        (lambda C, s: (C.T, s, 1), "six columns"),
        (lambda C, s: (sp.csr_array(C.shape), s, 1), "no entry"),
        (lambda C, s: (C, s, [1, 2]), "yield_stress has 2 entries"),
        (lambda C, s: (C, s, 0), "must be positive"),
        (lambda C, s: (C, scipy.linalg.null_space(C.toarray())[:, 0], 1), "does not vary"),
        (
            lambda C, s: (Discretisation(replace(solids.plate(4, 0.2), supports=())).equilibrium, s, 1),
            "no supports",
        ),
    ],
)
def test_wrong_data_are_refused(change, cause):
    problem = structure(elements=4)
    with pytest.raises(dcbench.InputError, match=cause):
        dcbench.Shakedown(*change(problem.equilibrium, problem.elastic))


def test_the_experiment_verifies_its_runs_and_draws_its_figures(smoke):
    out = smoke("shakedown")
    runs = pd.read_csv(out / "runs.csv")
    assert runs.verified[runs.grid != "as_printed"].all()
    assert {path.stem for path in out.glob("figures/*.png")} >= {"figure_8_2", "yielding", "load_domains"}
    domains = pd.read_csv(out / "figures" / "load_domains.csv")
    reach = domains.assign(load=domains[["x_load", "y_load"]].max(axis=1)).pivot(
        index="angle", columns="domain", values="load"
    )
    assert list(reach.index) == [0, 45, 90]
    elastic, limit, shakedown = reach.to_numpy().T
    assert (elastic < shakedown).all() and (shakedown <= limit + 1e-6).all()
