import os
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

import dcbench
from dcbench import InputError, QuadraticProgram

BOWL = QuadraticProgram(np.eye(2), [-1, -2], lower=0, name="bowl")


def exact(problem, start):
    return np.linalg.solve(problem.Q, -problem.c)


def in_new_process(folder, *arguments, path=""):
    """Users' modules must not stay imported in the process of the tests."""
    command, env = [sys.executable, "-B", "-m", "dcbench", *arguments], os.environ | {"PYTHONPATH": str(path)}
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, env=env)
    return done.stdout + done.stderr


def test_bad_answers_are_not_verified_and_harm_no_other_cell():
    def vandal(problem, start):
        problem.c[:] = 0
        return np.zeros(2)

    def swapper(problem, start):
        problem.lower = np.ones(2)
        return [1, 2]

    answers = {
        "wrong": [0, 0],
        "short": [1],
        "nan": [np.nan, 2],
        "none": None,
        "ragged": [[1], [1, 2]],
        "text": "x",
    }
    solvers = [{"name": lambda problem, start, x=x: x, "label": name} for name, x in answers.items()]
    runs = dcbench.run_grid(BOWL, [*solvers, vandal, swapper, lambda p, x: -p.c, "dca"], jobs=1).set_index(
        "solver"
    )
    assert list(runs.verified) == [False] * 8 + [True, True]
    assert runs.message["vandal"].startswith("the method changed the problem's c")
    assert "shape (1,)" in runs.message["short"]
    assert runs.objective["dca"] == pytest.approx(-2.5)


def test_functions_serve_on_every_axis():
    def family(n, seed) -> QuadraticProgram:
        return QuadraticProgram(-np.eye(n), np.random.default_rng(seed).uniform(0, 0.1, n), lower=0, upper=1)

    def corner(problem, rng):
        return rng.uniform(0.8, 1, problem.n)

    def flat(problem, rho=2.0):
        return rho

    axes = {"decomposition": {"name": flat, "rho": [1.5, 0.5]}, "start": corner, "seed": range(2), "jobs": 1}
    runs = dcbench.run_grid({"family": family, "n": [2, 3]}, "dca", **axes)
    assert runs.problem.nunique() == 4
    assert list(runs.status) == ["converged", "skipped"] * 4
    assert "g is not convex" in runs.message[1]
    assert (runs.objective.dropna() < -0.4 * runs.n[runs.verified]).all()


def test_a_generator_is_traced_and_keeps_its_point_at_the_limit():
    def endless(problem, start):
        while True:
            yield exact(problem, start)

    result = dcbench.solve(BOWL, endless, time_limit=0.05)
    assert (result.status, result.verified, result.trace["objective"][-1]) == ("time_limit", True, -2.5)


def test_options_are_checked_against_the_signature():
    def stepped(problem, start, step):
        return start

    with pytest.raises(InputError, match="did you mean 'step'"):
        dcbench.solve(BOWL, stepped, stpe=1)
    with pytest.raises(InputError, match="missing a required argument: 'step'"):
        dcbench.solve(BOWL, stepped)


def test_editing_a_solver_reruns_its_own_cells_alone(tmp_path):
    arguments = "problem=printed", "grid.solver=[dca,one.solve,two.solve]", "jobs=1"
    for name in ("one", "two"):
        (tmp_path / f"{name}.py").write_text("def solve(problem, start):\n    return [1, 0]\n")
    assert "3 of 3 verified" in in_new_process(tmp_path, *arguments)
    (tmp_path / "two.py").write_text("def solve(problem, start):\n    return [1, 0.5]\n")
    again = in_new_process(tmp_path, *arguments)
    assert "2 stored, 1 to run" in again
    assert "2 of 3 verified" in again
    (tmp_path / "two.py").write_text("open('imported', 'w')\n")
    assert "Report:" in in_new_process(tmp_path, "action=report")
    assert "0 regressions" in in_new_process(tmp_path, "action=compare", "baseline=results/runs/custom")
    assert not (tmp_path / "imported").exists()


def test_a_package_registers_through_entry_points(tmp_path):
    (info := tmp_path / "site/theirs-1.0.dist-info").mkdir(parents=True)
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: theirs\nVersion: 1.0\n")
    groups = {"solvers": "solve", "starts": "begin", "decompositions": "split", "problems": "make"}
    points = "".join(f"[dcbench.{group}]\nnew = theirs:{name}\n" for group, name in groups.items())
    (info / "entry_points.txt").write_text(points)
    (tmp_path / "site/theirs.py").write_text(
        "import dcbench\n"
        "def make(): return dcbench.QuadraticProgram([[-1]], [0], lower=-1, upper=2)\n"
        "def begin(problem): return [-0.9]\n"
        "def split(problem): return 2\n"
        "def solve(problem, start, split): return split.minimise(split.subgradient(start), 1).x\n"
    )
    arguments = (f"{axis}=new" for axis in ("problem", "solver", "start", "decomposition"))
    assert "objective     -0.5" in in_new_process(tmp_path, *arguments, path=tmp_path / "site")


def test_a_config_that_shares_our_name_is_used_and_announced(command, tmp_path):
    (tmp_path / "conf/experiment").mkdir(parents=True)
    text = "grids:\r\n  g: {problem: {family: lcp, n: 4}, solver: {name: dca, tolerance: 1e-7}}\r\n"
    (tmp_path / "conf/experiment/lcp.yaml").write_bytes(text.encode("utf-16"))
    printed = command("+experiment=lcp", "action=plan")[1]
    assert "takes the place of the built-in experiment 'lcp'" in printed
    assert "1 cells" in printed


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("grids:\n\tmain: {}\n", "line 2"),
        ("grids:\n  a: {}\n  a: {}\n", "'a' comes twice"),
        ("grid: {}\n", "did you mean 'grids'"),
        ("grids: [a]\n", "grids must be names"),
        ("grids: {a: {problem: lcp, solvers: dca}}\n", "did you mean 'solver'"),
        ("grids: {a: {problem: lcp, solver: absent.solve}}\n", "No module named 'absent'"),
    ],
)
def test_a_wrong_experiment_file_gets_one_line(command, tmp_path, text, message):
    (tmp_path / "mine.yaml").write_text(text)
    status, printed = command("+experiment=mine.yaml")
    assert (status, printed.count("\n")) == (2, 1)
    assert message in printed


def test_the_folder_of_init_runs_and_is_never_overwritten(command, tmp_path):
    assert command("action=init")[0] == 0
    assert "2 numbers: 2 reproduced" in in_new_process(tmp_path, "+experiment=mine", "jobs=1")
    assert pd.read_csv(tmp_path / "results/runs/mine/runs.csv").verified.all()
    assert (tmp_path / "results/runs/mine/figures/data_profile.pdf").exists()
    assert "exists already" in command("action=init")[1]


def test_one_solve_prints_its_answer_and_saves_the_named_point(command, tmp_path):
    rows = "NAME T\nROWS\n N cost\n G need\n"
    rows += "COLUMNS\n wheat cost 1 need 2\n rye cost 3 need 1\nRHS\n b need 4\nENDATA\n"
    (tmp_path / "diet.mps").write_text(rows)
    (tmp_path / "optima.csv").write_text("name,optimum\ndiet,1.5\n")
    status, printed = command("problem=file", "problem.path=diet.mps", "problem.optima=optima.csv", "out=out")
    assert status == 0
    assert "converged, verified" in printed
    solution = pd.read_csv(tmp_path / "out/solution.csv", index_col="variable").value
    assert solution.to_dict() == pytest.approx({"wheat": 2, "rye": 0}, abs=1e-6)
    assert dcbench.load("out").runs.gap[0] == pytest.approx(1 / 3)


def test_a_profile_from_a_plain_csv(command, tmp_path):
    (tmp_path / "runs.csv").write_text("Instance;Method;Time\na;s;1,0\na;t;2,0\nb;s;\nb;t;3,5\n")
    assert command("action=profile", "runs=runs.csv", "out=out")[0] == 0
    curves = pd.read_csv(tmp_path / "out/figures/plain_profile.csv").set_index(["method", "ratio"]).share
    assert (curves["s"].max(), curves["t", 1], curves["t", 2]) == (0.5, 0.5, 1)
    assert len(dcbench.profile(tmp_path / "runs.csv").axes[0].lines) == 2
