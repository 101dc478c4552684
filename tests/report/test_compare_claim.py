from types import SimpleNamespace

import pandas as pd
import pytest

from dcbench.report.claims import compare

SPEC = {"measure": "iterations", "first": {"solver": "a"}, "second": {"solver": "b"}}


@pytest.mark.parametrize(
    ("counts", "holds"),
    [
        ([5, 5, 11], True),
        ([20, 20, 9], False),
        ([1, 11, 11], None),
        ([1, 11, 10], None),
        ([10, 10, 10], None),
    ],
)
def test_the_mean_decides_only_where_the_count_of_wins_agrees(counts, holds):
    rows = [
        {"family": "f", "problem": index, "n": 1, "solver": solver, "iterations": count, "verified": True}
        for solver, own in (("a", counts), ("b", [10, 10, 10]))
        for index, count in enumerate(own)
    ]
    assert compare.test(SPEC, SimpleNamespace(runs=pd.DataFrame(rows), machines=["one"])).holds is holds
