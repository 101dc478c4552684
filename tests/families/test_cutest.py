import sys
from importlib import import_module

import numpy as np
import pytest
import scipy.sparse as sp

import dcbench
from dcbench import InputError, NonlinearProgram, QuadraticProgram
from dcbench.families.cutest import CUTEst
from dcbench.families.s2mpj import library


def dense(matrix):
    return sp.csr_array(matrix).toarray()


@pytest.fixture
def untouched(monkeypatch):
    """S2MPJ's own problems, with their own derivatives."""
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    monkeypatch.syspath_prepend(library.folder() / "src")
    return lambda name: getattr(import_module(f"python_problems.{name}"), name)()


# Between them: internal variables, groups and scales, parameters, globals, branches, erf, ranges and QPs.
@pytest.mark.parametrize(
    "name", ["HS71", "HS100", "HS26", "HS68", "HS83", "HS87", "HUBFIT", "HELIX", "HS118", "BLOWEYA", "HS25"]
)
def test_values_and_derivatives_are_those_of_s2mpj(untouched, name):
    ours, theirs, rng = dcbench.problem("cutest", name=name), untouched(name), np.random.default_rng(0)
    assert isinstance(ours, CUTEst(name=name).kind())
    assert ours.start == pytest.approx(theirs.x0.ravel())
    for spread in (0.01, 2.0):
        x = (ours.start + spread * rng.standard_normal(ours.n)).clip(ours.lower + 1e-3, ours.upper - 1e-3)
        multipliers = rng.standard_normal(ours.m)
        value, gradient, hessian = theirs.fgHx(x)
        hessian = dense(hessian)
        if ours.m:
            rows, jacobian, curvatures = theirs.cJHx(x)
            hessian -= sum(y * dense(curvature) for y, curvature in zip(multipliers, curvatures, strict=True))
            assert ours.constraints(x) - ours.row_lower == pytest.approx(rows.ravel() - theirs.clower.ravel())
            assert dense(ours.jacobian(x)) == pytest.approx(dense(jacobian), abs=1e-9)
        assert ours.objective(x) == pytest.approx(value)
        assert ours.gradient(x) == pytest.approx(gradient.ravel(), abs=1e-9)
        assert dense(ours.hessian(x, multipliers)) == pytest.approx(hessian, abs=1e-8)


def test_a_quadratic_program_arrives_as_sparse_matrices():
    problem = dcbench.problem("cutest", name="hs35")
    assert isinstance(problem, QuadraticProgram)
    assert sp.issparse(problem.Q) and sp.issparse(problem.A)
    assert dcbench.solve(problem, "dca").objective == pytest.approx(1 / 9)


@pytest.mark.parametrize(
    ("options", "n"),
    [
        ({"name": "ARWHEAD", "n": 37}, 37),
        ({"name": "TORSION1", "parameters": [3]}, 36),
        ({"name": "TORSION1", "n": 100}, 100),
        ({"name": "NCVXQP1", "n": 20000}, 20000),
    ],
)
def test_sizes(options, n):
    assert dcbench.problem("cutest", **options).n == n


def test_selection_by_kind_and_size():
    members = CUTEst(name="HS1?", constraints="nonlinear", max_n=2).members()
    assert [member.name for member in members] == [f"HS{number}" for number in range(10, 20)]
    assert members[0] == CUTEst(name="HS10")
    for program, kind in (("quadratic", QuadraticProgram), ("nonlinear", NonlinearProgram)):
        built = [member.build() for member in CUTEst(name="HS3?", program=program).members()]
        assert {type(problem) for problem in built} == {kind}
    assert not any(problem.is_quadratic() for problem in built)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"name": "ROSENBRK"}, "did you mean 'ROSENBR'"),
        ({"name": "HS71", "n": 5}, "size is fixed"),
        ({"name": "HS71", "parameters": [5]}, "no size parameter"),
        ({"name": "TORSION1", "n": 5000}, "give parameters="),
        ({"name": "LEVYM"}, "file of LEVYM fails"),
        ({"name": "HS67"}, "loop depends on the variables"),
        ({"name": "QPNBAND"}, "give n"),
        ({"name": "HS*"}, "several problems"),
    ],
)
def test_a_problem_that_cannot_be_had_says_why(options, cause):
    with pytest.raises(InputError, match=cause):
        dcbench.problem("cutest", **options)
