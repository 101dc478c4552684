from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from dcbench.report.figures.heat_map import draw

COLUMNS = ["problem", "sense", "solver", "verified", "objective", "iterations"]
RUNS = [
    ("a", "min", "x", True, 1.0, 10),
    ("a", "min", "y", True, 3.0, 20),
    ("a", "min", "z", False, -9.0, 1),
    ("b", "max", "x", True, 5.0, 10),
    ("b", "max", "y", True, 9.0, 80),
    ("b", "max", "z", True, 8.0, 30),
    ("b", "max", "never", False, np.nan, 1),
]


def test_only_verified_runs_are_scored_and_in_their_own_sense():
    runs = pd.DataFrame(RUNS, columns=COLUMNS).assign(family="f", n=1, start="zero", status="converged")
    spec = {"rows": ["solver"], "measures": ["verified", "objective", "iterations"]}
    cells = draw(spec, SimpleNamespace(runs=runs)).data.set_index("row")[spec["measures"]]
    assert cells.loc[["x", "y", "z"]].to_numpy() == pytest.approx(
        np.array([[100, 50, 1], [100, 50, 4], [50, 25, 3]])
    )
    assert cells.loc["never"].isna().tolist() == [False, True, True]
