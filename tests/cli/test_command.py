import json
import subprocess
import sys

import pandas as pd
import pytest

import dcbench

SMALL = "problem=lcp", "problem.n=5"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["+experiment=lpc"], "did you mean 'lcp'"),
        (["lcp"], "+experiment=lcp"),
        ([*SMALL, "solver=ipdac"], "did you mean 'ipdca'"),
        ([*SMALL, "grid.solver=[dca,bcda]"], "did you mean 'bdca'"),
        ([*SMALL, "grid.solvers=[dca]"], "did you mean 'solver'"),
        ([*SMALL, "grid.solver=[dca"], "dcbench: "),
        ([*SMALL, "solver=dca", "solver.tolerence=1"], "did you mean 'tolerance'"),
        ([*SMALL, "solver=nipa", "formulation=qp3"], "nipa does not apply"),
        ([*SMALL, "time_limt=3"], "did you mean 'time_limit'"),
        ([*SMALL, "time_limit=-3"], "must be a positive number"),
        ([*SMALL, "jobs=many"], "jobs must be a whole number"),
        ([*SMALL, "scale=smok"], "did you mean 'smoke'"),
        ([*SMALL, "out=taken/below"], "cannot write to taken/below"),
        (["action=reprot"], "did you mean 'report'"),
        (["action=report", "out=nowhere"], "holds no results"),
        (["seed=1"], "nothing to run"),
    ],
)
def test_wrong_input_gets_one_line(command, tmp_path, arguments, message):
    (tmp_path / "taken").touch()
    status, printed = command(*arguments)
    assert (status, printed.count("\n")) == (2, 1)
    assert message in printed


def test_the_guide_the_list_and_the_plan_write_nothing(command, tmp_path):
    assert "+experiment=lcp" in command()[1]
    assert "ipdca_dca" in command("action=list")[1]
    planned = command(*SMALL, "grid.solver=[dca,nipa]", "formulation=qp3", "action=plan")[1]
    assert "1 cells" in planned
    assert "nipa does not apply" in planned
    assert not list(tmp_path.iterdir())


def test_the_output_folder(command, tmp_path):
    out = tmp_path / "résultats (1), l'été"
    assert command(*SMALL, "grid.solver=[dca,nipa]", "repeats=3", f"out={out}")[0] == 0
    runs, results = pd.read_csv(out / "runs.csv"), dcbench.load(out)
    assert list(runs.columns) == list(results.runs.columns)
    assert list(runs.verified) == [True, True]
    assert results.arrays(runs.key[0])["timings"].size == 3
    assert json.loads((out / "manifest.json").read_text())["config"]["repeats"] == 3
    page = (out / "report.html").read_bytes()
    (out / "report.html").unlink()
    assert command("action=report", f"out={out}")[0] == 0
    assert (out / "report.html").read_bytes() == page


def test_the_summary_names_a_repeated_failure_once(command):
    solver = "{name:raises,_target_:faulty.Faulty,fault:raises}"
    printed = command("grid.problem=[{family:lcp,n:[4,5,6]}]", f"grid.solver=[{solver}]")[1]
    assert printed.count("as asked") == 1
    assert "(3 runs)" in printed


def test_a_new_report_removes_its_outdated_figures_and_no_others(command, tmp_path):
    command(*SMALL, "grid.solver=[dca,nipa]", "out=out")
    (tmp_path / "out/figures/mine.png").touch()
    assert (tmp_path / "out/figures/profile.png").exists()
    command(*SMALL, "solver=dca", "out=out")
    assert [path.name for path in (tmp_path / "out/figures").iterdir()] == ["mine.png"]


def test_the_jobs_of_a_multirun_share_a_report(tmp_path):
    arguments = "--multirun", *SMALL, "solver=dca,nipa", "out=out"
    subprocess.run([sys.executable, "-m", "dcbench", *arguments], cwd=tmp_path, check=True)
    assert list(dcbench.load(tmp_path / "out").runs.solver) == ["dca", "nipa"]


def test_importing_loads_no_heavy_library():
    script = "import sys, dcbench; print({'numpy', 'pandas', 'hydra'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"
