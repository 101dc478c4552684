import math

import casadi
import numpy as np
import pytest
from problem_files import nl, nl_bytes

import dcbench

X = np.array([0.3, 1.7])
A, B = ("v", 0), ("v", 1)


def program(*objective, before=(), defined=0, binary=False):
    records = [*before, ("O", 0, 0), *objective, ("b",), ("3",), ("3",)]
    return nl_bytes(2, 0, (0, 0), records, binary, defined)


UNARY = {13: math.floor, 14: math.ceil, 15: abs, 37: math.tanh, 38: math.tan, 39: math.sqrt, 40: math.sinh}
UNARY |= {41: math.sin, 42: math.log10, 43: math.log, 44: math.exp, 45: math.cosh, 46: math.cos}
UNARY |= {47: math.atanh, 49: math.atan, 50: math.asinh, 51: math.asin, 53: math.acos, 16: lambda x: -x}
CASES = [([("o", code), A], function(0.3)) for code, function in UNARY.items()] + [
    ([("o", 52), B], math.acosh(1.7)),
    ([("o", 1), A, B], -1.4),
    ([("o", 3), A, B], 0.3 / 1.7),
    ([("o", 3), A, ("n", 4.0)], 0.075),
    ([("o", 4), B, A], 0.2),
    ([("o", 5), A, B], 0.3**1.7),
    ([("o", 5), ("o", 1), A, B, ("n", 2.0)], 1.96),
    ([("o", 6), B, A], 1.4),
    ([("o", 48), A, B], math.atan2(0.3, 1.7)),
    ([("o", 11), ("", 3), B, A, ("l", 1)], 0.3),
    ([("o", 12), ("", 2), B, A], 1.7),
    ([("o", 35), ("o", 21), ("o", 22), A, B, ("o", 34), ("o", 24), A, B, B, A], 1.7),
]


@pytest.mark.parametrize("binary", [False, True])
def test_operators(read, binary):
    for records, value in CASES:
        assert read("a.nl", program(*records, binary=binary)).objective(X) == pytest.approx(value), records


def test_only_a_polynomial_of_degree_two_is_a_quadratic_program(read):
    assert type(read("a.nl", program(("o", 2), A, B))) is dcbench.QuadraticProgram
    for records in ([("o", 15), A], [("o", 2), A, ("o", 2), A, B], [("o", 5), A, ("n", 3.0)]):
        assert type(read("a.nl", program(*records))) is dcbench.NonlinearProgram


@pytest.mark.parametrize(("inner", "value"), [([A], 0.3), ([("o", 41), A], math.sin(0.3))])
def test_defined_variables(read, inner, value):
    before = [("V", 2, 1, 0), ("", 1, 2.0), *inner]
    problem = read(
        "a.nl", program(("o", 0), ("v", 2), ("o", 2), ("v", 2), ("v", 2), before=before, defined=1)
    )
    assert problem.objective(X) == pytest.approx((3.4 + value) + (3.4 + value) ** 2)


def test_deep_nesting_needs_no_recursion(read):
    problem = read("a.nl", program(*[("o", 0), A] * 5000, ("o", 41), B))
    assert problem.objective(X) == pytest.approx(1500 + math.sin(1.7))


def test_names_and_start(read, write):
    write("a.col", "flow[1]\nflow[2]\n")
    problem = read("a.nl", program(A, before=[("x", 1), ("", 1, 2.5)]))
    assert (problem.variable_names, problem.start.tolist()) == (("flow[1]", "flow[2]"), [0, 2.5])


def assert_casadi_agrees(path):
    theirs, ours = casadi.NlpBuilder(), dcbench.read(path)
    theirs.import_nl(str(path))
    x = np.random.default_rng(0).random(ours.n)
    f, g = casadi.Function("f", [casadi.vcat(theirs.x)], [theirs.f, casadi.vcat(theirs.g)])(x)
    assert ours.minimised().objective(x) == pytest.approx(float(f))
    assert ours.constraints(x) == pytest.approx(g.full().ravel())
    assert (ours.lower.tolist(), ours.row_upper.tolist()) == (theirs.x_lb, theirs.g_ub)


@pytest.mark.parametrize("binary", [False, True])
def test_casadi_reads_the_same(write, binary):
    for seed in range(4):
        assert_casadi_agrees(write("a.nl", nl(np.random.default_rng(seed), binary)[1]))


def test_casadi_reads_the_public_files_the_same(data):
    for name in ("dispatch", "ex8_1_1", "st_e01", "st_ph10"):
        assert_casadi_agrees(data / "nl" / f"{name}.nl")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (program(("v", 7)), "line 12: the variable v7 does not exist"),
        (program(("o", 64)), "line 12: piecewise linear terms are not supported"),
        (program(("o", 74)), "line 12: operators o74 are not supported"),
        (program(A, before=[("V", 2, 0, 0), ("v", 2)], defined=1), "v2 does not exist"),
        (program(A, before=[("S", 0, 0, "sosno")]), "special ordered sets"),
        (program(A).replace(b" 2 0 1 0 0", b" 2 0 2 0 0"), "several objectives"),
        (program(A).replace(b" 0 0 0 0 0", b" 0 2 0 0 0", 1), "general integer variables"),
    ],
)
def test_refusals(refusal, content, cause):
    assert cause in refusal("a.nl", content)
