from types import SimpleNamespace

import pandas as pd
import pytest

from dcbench.report.claims import near_print

SPEC = {"published": "t", "column": "f", "match": {"problem": "{name}", "n": "{n}"}, "percent": 1}
PRINTED = {"t": [{"name": "a", "n": "5", "f": "-100"}, {"name": "a", "n": "9", "f": "-500"}]}


@pytest.mark.parametrize(
    ("n", "objective", "verified", "holds"),
    [
        (5, -99.5, True, True),
        (5, -300, True, True),
        (9, -300, True, False),
        (5, -100, False, False),
        (7, 0, True, None),
    ],
)
def test_a_run_is_held_against_its_own_row(n, objective, verified, holds):
    runs = pd.DataFrame(
        [{"problem": "a", "n": n, "objective": objective, "verified": verified, "status": ""}]
    )
    assert near_print.test(SPEC, SimpleNamespace(runs=runs, printed=PRINTED)).holds is holds
