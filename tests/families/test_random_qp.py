import numpy as np
import pytest
from scipy.optimize import linprog

import dcbench


@pytest.mark.parametrize(
    ("recipe", "sense", "least", "greatest"),
    [
        ("indefinite", "min", -1, 1),
        ("floudas_pardalos", "min", -100, 0),
        ("monotone", "max", -5, 5),
        ("type1", "max", 0, 5),
        ("type2", "max", 0, 10),
    ],
)
def test_each_recipe_has_its_spectrum_and_a_feasible_point(recipe, sense, least, greatest):
    problem = dcbench.problem("random_qp", recipe=recipe, size="60x20", seed=3)
    assert (problem.n, problem.m, problem.sense) == (60, 20, sense)
    spectrum, margin = np.linalg.eigvalsh(problem.Q), (greatest - least) / 8
    assert least <= spectrum[0] < least + margin < greatest - margin < spectrum[-1] <= greatest
    sign, sides = (1, problem.row_upper) if np.isfinite(problem.row_upper).all() else (-1, problem.row_lower)
    assert linprog(np.zeros(60), sign * problem.A, sign * sides, bounds=np.transpose(problem.box())).success
    again, other = (dcbench.problem("random_qp", recipe=recipe, n=60, m=20, seed=seed) for seed in (3, 4))
    assert np.array_equal(again.c, problem.c)
    assert not np.array_equal(other.c, problem.c)


@pytest.mark.parametrize(("options", "cause"), [({"size": "5 by 3"}, "50x25"), ({"n": 3, "m": 4}, "m <= n")])
def test_wrong_sizes_are_refused(options, cause):
    with pytest.raises(dcbench.InputError, match=cause):
        dcbench.problem("random_qp", **options)
