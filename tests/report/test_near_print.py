from types import SimpleNamespace

import pandas as pd
import pytest

import dcbench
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


def test_a_claim_about_a_maximum_can_hold_fail_or_lack_runs(smoke):
    results = dcbench.load(smoke("gset"))
    spec = {"published": "gset/best_known", "column": "cut", "match": {"problem": "{graph}"}, "higher": True}

    def holds(grid, **options):
        return near_print.test(spec | {"where": {"grid": grid}} | options, results).holds

    assert holds("lowrank", percent=1) is True
    assert holds("lowrank", measure="bound") is True
    assert holds("box", percent=1) is False
    assert holds("box", measure="bound") is None


def test_a_claim_that_selects_no_run_is_open():
    runs = pd.DataFrame([{"problem": "a", "n": 5, "objective": 0.0, "verified": True, "status": ""}])
    spec = SPEC | {"where": {"n": 9}}
    assert near_print.test(spec, SimpleNamespace(runs=runs, printed=PRINTED)).holds is None
