from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

import numpy as np
import pytest

from dcbench.families.cute_quadratic import BUILDERS
from dcbench.model.errors import InputError

NOT_IN_S2MPJ = {"BLOCKQP4", "BLOCKQP5", "QPNBAND"}


@pytest.fixture
def s2mpj(monkeypatch):
    """Loads a problem of S2MPJ as it is, so that nothing of ours stands between it and the builders."""
    source = Path(find_spec("optiprofiler").submodule_search_locations[0]) / "problem_libs/s2mpj/src"
    monkeypatch.syspath_prepend(source)
    monkeypatch.syspath_prepend(source / "python_problems")
    return lambda name, size: getattr(import_module(name), name)(size)


@pytest.mark.parametrize("size", [20, 23])
@pytest.mark.parametrize("name", sorted(set(BUILDERS) - NOT_IN_S2MPJ))
def test_the_matrices_are_those_of_s2mpj(s2mpj, name, size):
    theirs = s2mpj(name, size)
    ours = BUILDERS[name](theirs.n)
    x = np.random.default_rng(0).standard_normal(ours.n)
    value, gradient = theirs.fgx(x[:, None])
    assert ours.objective(x) == pytest.approx(value)
    assert ours.gradient(x) == pytest.approx(gradient.ravel())
    assert np.c_[ours.lower, ours.upper, ours.start] == pytest.approx(
        np.c_[theirs.xlower, theirs.xupper, theirs.x0]
    )
    assert ours.m == theirs.m
    if ours.m:
        rows, our_rows = theirs.cx(x[:, None]), ours.constraints(x)
        assert our_rows - ours.row_lower == pytest.approx((rows - theirs.clower).ravel())
        assert our_rows - ours.row_upper == pytest.approx((rows - theirs.cupper).ravel())


def test_the_last_two_block_problems_mix_the_first_three():
    _, second, third, fourth, fifth = (BUILDERS[f"BLOCKQP{number}"](11) for number in range(1, 6))
    assert (fourth.Q != third.Q).nnz == (fourth.A != second.A).nnz == 0
    assert (fifth.Q != third.Q).nnz == (fifth.A != third.A).nnz == 0
    assert (third.upper[-1], fifth.upper[-1]) == (2, 1)


def test_qpnband_by_its_formula():
    x = np.array([0.3, 0.9, 0.7, 0.1])
    expected = -x @ [0.25, 0.5, 0.75, 1] + x**2 @ [-1, -1, 1, 1] - x[:-1] @ x[1:]
    assert BUILDERS["QPNBAND"](4).objective(x) == pytest.approx(expected)
    assert BUILDERS["QPNBAND"](4).constraints(x) == pytest.approx([1, 1])


@pytest.mark.parametrize(("name", "n"), [("BLOCKQP1", 100), ("BLOWEYA", 21), ("QPNBAND", 7), ("NCVXQP1", 0)])
def test_a_size_that_the_problem_cannot_have_is_refused(name, n):
    with pytest.raises(InputError, match=f"{name} needs .* not {n}"):
        BUILDERS[name](n)
