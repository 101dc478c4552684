import numpy as np
import pandas as pd
import pytest

import dcbench
from dcbench.report import escape
from dcbench.report.claim import claim_row
from dcbench.report.figures.profile import ratios
from dcbench.report.tabulate import tabulate
from dcbench.report.values import shifted_geometric_mean


def verdicts_of(results, column):
    table = tabulate("t", results.experiment["tables"]["table_1_1"], results)
    return [row["verdict"] for row in table.verdict_rows() if row["column"] == column]


def test_six_rows_of_table_1_1_reproduce(smoke):
    verdicts = pd.read_csv(smoke("dca_example") / "verdicts.csv").query("table == 'table_1_1'")
    same = (verdicts.verdict == "reproduced")[verdicts.column != "objective"].groupby(verdicts.row).all()
    assert len(same) == 7
    assert list(same.index[~same]) == ["x0=0.24, y0=0.25"]


@pytest.mark.parametrize(
    ("change", "column", "before", "after"),
    [
        ({"iterations": 3}, "iterations", "reproduced", "worse"),
        ({"iterations": 1}, "iterations", "reproduced", "better"),
        ({"verified": False}, "iterations", "reproduced", "worse"),
        ({"status": "skipped"}, "iterations", "reproduced", "not_run"),
        ({"objective": -24.1}, "objective", "erratum", "worse"),
    ],
)
def test_a_perturbed_result_changes_its_verdict(smoke, change, column, before, after):
    results = dcbench.load(smoke("dca_example"))
    assert verdicts_of(results, column)[0] == before
    results.runs = results.runs.assign(**change)
    assert verdicts_of(results, column)[0] == after


def test_a_claim_follows_the_runs(smoke):
    results = dcbench.load(smoke("lcp"))
    runs, claims = results.runs, results.experiment["claims"]

    def verdicts(changed):
        results.runs = changed
        names = "dca_is_exact_and_short", "nipa_takes_fewer_iterations"
        return [claim_row(name, claims[name], results)["verdict"] for name in names]

    assert verdicts(runs.assign(iterations=np.where(runs.solver == "ipdca", 20, 2))) == ["holds", "holds"]
    assert verdicts(runs.assign(iterations=np.where(runs.solver == "ipdca", 2, 20))) == ["fails", "fails"]
    assert verdicts(runs[runs.solver == "ipopt"]) == ["inconclusive", "inconclusive"]


def test_the_lcp_tables_say_that_the_instances_are_reconstructed(smoke):
    tables = [path for path in (smoke("lcp") / "tables").iterdir() if path.suffix != ".csv"]
    assert len(tables) >= 10
    assert all("reconstructed" in path.read_text() for path in tables if path.name.startswith("table_3"))
    assert dcbench.load(smoke("lcp")).runs.query("solver != 'ipopt'").verified.all()


def test_a_profile_counts_verified_runs_alone():
    columns = {"problem": list("aabb"), "solver": list("stst"), "seconds": [1, 4, 1, 3.0]}
    runs = pd.DataFrame(columns).assign(family="f", n=1, verified=[True, True, False, True])
    assert ratios(runs, "seconds", ["solver"]).to_numpy().tolist() == [[1, 4], [np.inf, 1]]


def test_shifted_geometric_mean():
    assert shifted_geometric_mean([0, 3], shift=1) == pytest.approx(1)


def test_text_stays_text():
    assert escape.latex(r"a_b & \c") == r"a\_b \& \textbackslash{}c"
    assert escape.markdown("a|<b>") == r"a\|\<b\>"
    assert [escape.spreadsheet(text) for text in ("=1+1", "-1.5", "-")] == ["'=1+1", "-1.5", "-"]
    assert escape.file_name("../a b") == "_a_b"
