import shutil
from pathlib import Path

import pandas as pd
import pytest

import dcbench
from dcbench.families.file import File
from dcbench.model.problem import Problem

#: Minimise x^2 - 2x: the optimum is -1.
QP = "Minimize\n obj: - 2 x + [ 2 x ^ 2 ] / 2\nBounds\n x <= 5\nEnd\n"
GRAPH = "2 1\n1 2 1\n"


def names(path, **options):
    return [member.label for member in File(path=path, **options).members()]


def test_a_folder_yields_its_problems_and_passes_over_the_rest(write, tmp_path):
    files = {"G10": GRAPH, "G2": GRAPH, "G3": "damaged", "a.lp": QP, "g05_60.0": GRAPH}
    files |= {"b_M.csv": "1\n", "b_q.csv": "-1\n", "index.csv": "name,n\nG2,2\n", "settings.json": "{}"}
    files |= dict.fromkeys(
        ["README", "a.sol", "notes.txt", ".hidden.lp", "out/manifest.json", "out/x.csv"], "x"
    )
    for name, content in files.items():
        write(name, content)
    assert names(tmp_path) == ["G2", "G3", "G10", "a", "b", "g05_60.0"]
    assert names(f"{tmp_path}/G1*") == ["G10"]


def test_labels_differ(write, tmp_path):
    paths = [write(name, QP) for name in ("a/x.lp", "b/x.lp", "b/y.lp", "b/y.txt", "c/b/x.lp", "[z].lp")]
    expected = ["[z]", "a/x", f"{tmp_path.name}/b/x", "y.lp", "y.txt", "c/b/x"]
    assert names(tmp_path) == names(f"{tmp_path}/**/*") == expected
    assert names((paths[0], paths[1], paths[0], paths[-1])) == ["a/x", "b/x", "[z]"]


def test_a_refused_file_stops_the_plan_only_if_it_was_named(write, tmp_path):
    path = write("bad.lp", QP[:30])
    assert File(path=tmp_path).members()[0].kind() is Problem
    with pytest.raises(dcbench.InputError, match=r"bad\.lp, line 2"):
        File(path=path).members()[0].kind()


def test_content_covers_every_file_and_survives_a_move(write, tmp_path):
    write("here/M.csv", "1\n")
    (member,) = File(path=write("here/q.csv", "-1\n")).members()
    before = member.content()
    there = Path(shutil.copytree(tmp_path / "here", tmp_path / "there"))
    moved = member.relocated({path: there / path.name for path in member.files()})
    write("here/q.csv", "-2\n")
    assert len(member.files()) == 2 and moved.content() == before != member.content()
    assert (moved.label, moved.build().q[0]) == ("here", -1)


@pytest.mark.parametrize(
    "table",
    ["File;Best_Known\nA.LP;-1,0\n", "instance,f*\na,-1\nb,infeasible\n", "name,n,value\na,1,-1.0D+00\n"],
)
def test_known_optima(write, table):
    paths = write("a.lp", QP), write("b.lp", QP)
    members = File(path=paths, optima=write("best.csv", table)).members()
    assert [member.known_optimum() for member in members] == [-1, None]


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("name,value\nother,1\n", "lists none of the problems"),
        ("name,value\na,1\na,2\n", "line 3: 'a' has another value on line 2"),
        ("name,value\na,one\n", "line 2: 'one' is not a number"),
        ("x,y,z\na,1,2\n", "needs columns of names"),
    ],
)
def test_wrong_optima(write, table, cause):
    with pytest.raises(dcbench.InputError, match=cause):
        names(write("a.lp", QP), optima=write("best.csv", table))


def test_a_folder_from_the_command_line(command, write):
    write("in/a.lp", QP)
    write("in/bad.lp", QP.replace("Bounds", "General\n x\nBounds"))
    write("in/best.csv", "name,value\na,-1\n")
    status, _ = command("problem=file", "problem.path=in", "problem.optima=in/best.csv", "jobs=1", "out=out")
    runs = pd.read_csv("out/runs.csv").set_index("problem")
    assert status == 0 and runs.verified["a"] and abs(runs.gap["a"]) < 1e-6
    assert runs.status["bad"] == "skipped" and "general integer" in runs.message["bad"]
    for path, cause in (("in/bad.lp", "general integer"), ("in/*.mps", "no such file matches")):
        status, printed = command("problem=file", f"problem.path={path}", "out=out")
        assert status == 2 and cause in printed
    assert dcbench.problem("file", path="in/a.lp").variable_names == ("x",)
