"""The method of centres, against the known optima of its problems and the tables of Werquin-Bogaert 1983."""

import math
from functools import cache

import numpy as np
import pytest

import dcbench
from dcbench import InputError, NonlinearProgram, QuadraticProgram
from dcbench.model.formula import from_formulas
from dcbench.resources import PROBLEMS, read_yaml
from dcbench.solvers.centres.crossings import Crossings

ANNEX_1, ANNEX_2 = [f"I{k}" for k in range(1, 16)], [f"E{k}" for k in range(1, 10)]


@cache
def problem(name):
    return dcbench.problem("werquin", name=name)


def error(result, name):
    optimum = read_yaml(PROBLEMS / "werquin1983" / f"{name}.yaml")["optimum"]
    return abs(result.objective - optimum) / max(1, abs(optimum))


@pytest.mark.parametrize("name", ANNEX_1)
def test_n4mcl0_descends_to_the_optimum(name):
    result = dcbench.solve(problem(name), "n4mcl0")
    assert error(result, name) <= (1e-4 if name == "I15" else 1e-6)
    assert result.infeasibility == 0 and (np.diff(result.trace["objective"]) <= 0).all()


@pytest.mark.parametrize("name", ANNEX_2)
def test_the_safeguarded_form_reaches_the_optimum(name):
    result = dcbench.solve(problem(name), "n4mcl1_safe")
    assert result.verified and error(result, name) <= 1e-6


def test_the_published_form_drifts_to_the_maximum():
    result = dcbench.solve(problem("E1"), "n4mcl1")
    assert result.objective == pytest.approx(9 + 2.875 * math.sqrt(7), abs=1e-5)
    assert result.trace["objective"][1] < 1 and not result.verified


@pytest.mark.parametrize(("name", "omega"), [("E6", 28.29), ("E7", 6.5), ("E8", 0.103)])
def test_the_first_omega_is_the_printed_one(name, omega):
    result = dcbench.solve(problem(name), "n4mcl1", max_iterations=1)
    assert result.trace["omega"][1] == pytest.approx(omega, rel=1e-2)


def test_exact_bands_give_the_first_rows_of_e1():
    result = dcbench.solve(problem("E1"), "exact_band")
    assert result.trace["omega"][1:6] == pytest.approx(0.5 ** np.arange(1, 6), rel=1e-5)
    assert (result.trace["objective"][1:6] // 0.01).tolist() == [76, 104, 120, 129, 134]
    assert result.verified and error(result, "E1") <= 1e-6


def test_exact_bands_take_any_inner_solver():
    qp = QuadraticProgram(np.eye(2), [-3, -3], [[1, 1]], 1, 1, start=[2, 2])
    result = dcbench.solve(qp, "exact_band", inner="dca")
    assert result.verified and result.iterations > 10 and result.x == pytest.approx([0.5, 0.5], abs=1e-6)


@pytest.mark.parametrize(("sign", "turns"), [(-1, 0), (1, 1)])
def test_the_search_turns_a_wrong_sign(sign, turns):
    qp = QuadraticProgram(np.eye(2), [-3, -3], [[1, 1]], 1, 1, -5, 5)
    result = dcbench.solve(qp, "sign_search", signs=[sign])
    assert result.verified and result.iterations == turns and result.arrays["signs"].tolist() == [-1]


def test_the_search_crosses_a_tie():
    """The objective ignores x2, so both signs of x2 = 0.3 give the same optimum."""
    qp = QuadraticProgram(np.diag([1, 0]), [-0.5, 0], [[0, 1]], 0.3, 0.3, -1, 1, start=[0, 0.9])
    result = dcbench.solve(qp, "sign_search")
    assert result.verified and result.iterations == 1 and result.x == pytest.approx([0.5, 0.3], abs=1e-6)


def test_the_search_says_why_it_fails_on_the_counter_example():
    result = dcbench.solve(problem("signs"), "sign_search")
    assert result.status == "stalled" and "nearly linear equalities" in result.message
    assert result.objective == pytest.approx(5)


@pytest.mark.parametrize("solver", ["n4mcl0", "n4mcl1", "n4mcl1_safe", "sign_search"])
def test_a_finite_box_is_needed(solver):
    with pytest.raises(InputError, match=r"needs a finite box, and x\[1\]"):
        dcbench.solve(QuadraticProgram(np.eye(2), [1, 1], lower=-2, upper=[2, None]), solver)


def test_a_radius_stands_in_for_the_box_and_is_found_out_if_it_binds():
    qp = QuadraticProgram(np.eye(2), [-3, 1])
    assert dcbench.solve(qp, "n4mcl0", radius=10).verified
    tight = dcbench.solve(qp, "n4mcl0", radius=1)
    assert tight.status == "stalled" and not tight.verified


@pytest.mark.parametrize(
    ("name", "solver", "options", "reason"),
    [
        ("E1", "n4mcl0", {}, "an equality leaves none"),
        ("I1", "n4mcl1", {}, "there are none"),
        ("E1", "n4mcl1", {"start": [0, 0.5]}, "start that violates an equality"),
        ("E2", "sign_search", {"signs": [1]}, "1 entries where 2"),
        ("I1", "n4mcl0", {"weight": 0}, "weight must be"),
    ],
)
def test_refusals(name, solver, options, reason):
    with pytest.raises(InputError, match=reason):
        dcbench.solve(problem(name), solver, **options)


@pytest.mark.parametrize("limit", [0, -1])
def test_a_set_without_interior_is_flagged(limit):
    flat = NonlinearProgram(lambda x: x[1], [1, 1], lambda x: [x[0] ** 2], None, limit, -2, 3)
    result = dcbench.solve(flat, "n4mcl0")
    assert result.status == "stalled" and "interior point" in result.message


def test_a_function_undefined_in_part_of_the_box():
    program = from_formulas("x1 - 2*log(x1)", [4], lower=-5, upper=5)
    result = dcbench.solve(program, "n4mcl0")
    assert result.verified and result.x == pytest.approx([2], abs=1e-5)


def test_formulas():
    rows = ["1 <= r <= 2^2", "x1 >= x2/2", "-sqrt(x2) == -2"]
    program = from_formulas("-x1^2 + exp(x2 - 4)", [3, 4], rows, {"r": "x1*x2"})
    assert program.objective(program.start) == -8
    assert program.constraints(program.start).tolist() == [12, 1, -2]
    assert (program.row_lower.tolist(), program.row_upper.tolist()) == ([1, 0, -2], [4, math.inf, -2])


@pytest.mark.parametrize("text", ["print(1)", "x1.real", "x3", "x1 +", "'text'", "[x1]", "x1 if x1 else 0"])
def test_a_formula_holds_arithmetic_only(text):
    with pytest.raises(InputError):
        from_formulas(text, [0, 0])


def test_the_angles_quoted_for_e9_do_not_give_the_quoted_value():
    e9 = problem("E9")
    h = e9.constraints(np.array([0.119, -0.396175, 0, 0]))[2:]
    assert e9.objective(np.array([0.119, -0.396175, -h[0], h[1]])) == pytest.approx(5126.499, abs=1e-3)


@pytest.mark.parametrize("name", ["I1", "I2", "I3", "I5", "I6", "I7", "I8", "I13"])
def test_the_printed_search_descends_to_the_optimum(name):
    result = dcbench.solve(problem(name), "n4mcl0", search="printed")
    assert result.verified and error(result, name) <= 1e-6
    assert result.infeasibility == 0 and (np.diff(result.trace["objective"]) <= 0).all()


@pytest.mark.parametrize(
    ("wall", "slope", "length", "end"),
    [
        (lambda t: 9.0, 0.0, 0.4, 0.8),  # the gain's own peak and root
        (lambda t: 0.3 - t, -1.0, 0.9 - math.sqrt(0.51), 0.3),
        (lambda t: t - 5 * t**2, 1.0, 0.05, 0.2),  # a wall that starts at zero, and rises first
    ],
)
def test_the_printed_search_finds_where_the_gain_peaks_or_is_crossed(wall, slope, length, end):
    def functions(t):
        return np.array([t * (0.8 - t), wall(t)])

    found = Crossings(functions, functions(0.0), np.array([0.8, slope]))
    assert found.end == pytest.approx(end, abs=1e-3) and found.height == functions(found.length).min() > 0
    assert found.length == pytest.approx(length, abs=1e-3)


def test_the_form_with_a_fixed_level_leaves_a_band_at_a_stationary_point():
    qp = QuadraticProgram(np.eye(2), [-3, -3], [[1, 1]], 1, 1, -2, 2, start=[2, 0])
    result = dcbench.solve(qp, "stationary_band", max_iterations=1)
    # The band is 1 <= x1 + x2 <= 1.5, and the two gradients are parallel only where x1 = x2.
    assert result.trace["omega"][1] == 0.5 and 1 <= result.x.sum() <= 1.5
    assert result.x[0] == pytest.approx(result.x[1], abs=1e-2)
    assert dcbench.solve(qp, "stationary_band", phase2_steps=2).status == "iteration_limit"
