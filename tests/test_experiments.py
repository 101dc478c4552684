"""Every experiment, at the smoke scale."""

import csv
import json
from collections import Counter
from pathlib import Path

import pandas as pd
import pytest
from browser import chromium, faults
from typeset import compiles

import dcbench
from dcbench import presets
from dcbench.report.comparison import Snapshot, compare
from dcbench.report.verdicts import read_number
from dcbench.resources import CONF, PUBLISHED, read_yaml

EXPERIMENTS = read_yaml(CONF / "experiment/all.yaml")["includes"]
REFERENCE = Path(__file__).parents[1] / "results/reference"
TIMES = "seconds|peak_mb"


def test_all_has_every_experiment():
    assert {*EXPERIMENTS, "all"} == set(presets.shipped("experiment"))


@pytest.mark.parametrize("name", EXPERIMENTS)
def test_a_smoke_run_is_no_worse_than_the_reference(smoke, name):
    found = compare(Snapshot.of(REFERENCE / "smoke" / name), Snapshot.of(smoke(name)))
    assert (found.only_baseline, found.only_now) == (0, 0)
    # Rounding differs with the processor and the libraries, and steers nonconvex runs.
    elsewhere = any(key in ("cpu", "blas", "versions.numpy", "versions.scipy") for key, *_ in found.manifests)
    regressions = (
        found.regressions.query("what in ['verification', 'status']") if elsewhere else found.regressions
    )
    assert regressions.to_dict("records") == []


@pytest.mark.parametrize("name", EXPERIMENTS)
def test_two_workers_give_the_numbers_of_one(smoke, name):
    one, two = dcbench.load(smoke(name)).runs, dcbench.run_grid(experiment=name, scale="smoke", jobs=2)
    pd.testing.assert_frame_equal(
        *(runs.drop(columns=runs.filter(regex=TIMES)) for runs in (one, two)), check_exact=True
    )


def test_every_page_is_sound_in_a_browser(smoke, command, tmp_path):
    (out := tmp_path / "all").mkdir()
    for name in EXPERIMENTS:
        (out / name).mkdir()
        (out / name / "store.sqlite").write_bytes((smoke(name) / "store.sqlite").read_bytes())
    status, printed = command("+experiment=all", "scale=smoke", "out=all")
    assert (status, printed.count(" 0 to run")) == (0, len(EXPERIMENTS))
    with chromium() as browser:
        assert [fault for page in out.rglob("report.html") for fault in faults(browser, page)] == []


def test_every_latex_table_compiles(smoke, tmp_path):
    assert compiles([table for name in EXPERIMENTS for table in smoke(name).glob("tables/*.tex")], tmp_path)


@pytest.mark.parametrize(
    "path", sorted(PUBLISHED.glob("*/*.csv")), ids=lambda path: f"{path.parent.name}/{path.stem}"
)
def test_every_printed_number_has_a_verdict_in_the_reference(path):
    """Columns that name or describe a row are the question and not the answer, so they need none."""
    manifests = [json.loads(file.read_text()) for file in REFERENCE.glob("full/*/manifest.json")]
    tables = [
        table for manifest in manifests for table in manifest["config"]["experiment"]["tables"].values()
    ]
    own = [table for table in tables if table.get("published") == f"{path.parent.name}/{path.stem}"]
    assert len(own) == 1
    inputs = {
        *own[0].get("keys", ["problem", "n"]),
        *own[0].get("inputs", []),
        *own[0].get("hide", []),
        "note",
    }
    rows = list(csv.DictReader(path.read_text().splitlines()))
    numbers = [
        (name, text) for row in rows for name, text in row.items() if name not in inputs and read_number(text)
    ]
    verdicts = pd.read_csv(REFERENCE / "full/verdicts.csv", dtype=str).query(
        "source == @path.parent.name and table == @path.stem"
    )
    assert not Counter(numbers) - Counter(zip(verdicts.column, verdicts.published, strict=True))
    assert "not_run" not in set(verdicts.verdict)
    assert verdicts.reason.notna().all()
