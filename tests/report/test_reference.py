import dcbench
from dcbench.report.claims import reaches

BEST_KNOWN = {"published": "gset/best_known", "key": "graph", "column": "cut"}


def test_a_claim_against_published_values_can_hold_fail_or_lack_runs(smoke):
    results = dcbench.load(smoke("gset"))

    def holds(grid, **options):
        return reaches.test(BEST_KNOWN | {"where": {"grid": grid}} | options, results).holds

    assert holds("lowrank", percent=1) is True
    assert holds("lowrank", measure="bound") is True
    assert holds("box", percent=1) is False
    assert holds("box", measure="bound") is None
