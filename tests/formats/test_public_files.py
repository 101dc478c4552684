"""The public collections: each file is read or refused by name, and its published optimum holds."""

import csv

import numpy as np
import pytest

import dcbench
from dcbench.families.file import File

REFUSED = {"QPLIB_0031": "mixed binary and continuous variables", "st_testgr3": "general integer variables"}
FOLDERS = ["bilevel", "biqmac", "boxqp", "maros_meszaros", "netlib", "nl", "qplib", "sdplib"]


def table(path):
    return list(csv.DictReader(path.read_text().splitlines()))


@pytest.mark.parametrize("folder", FOLDERS)
def test_sizes_senses_and_optima_are_the_published_ones(data, folder):
    rows = {row["name"]: row for row in table(data / folder / "optima.csv")}
    members = File(path=data / folder, optima=data / folder / "optima.csv").members()
    assert {member.label for member in members} == rows.keys()
    for member in members:
        row = rows[member.label]
        assert member.known_optimum() == (None if "infeasible" in row["status"] else float(row["value"]))
        if member.label in REFUSED:
            with pytest.raises(dcbench.InputError, match=REFUSED[member.label]):
                member.build()
            continue
        size = next((row[key] for key in ("m", "n", "columns", "variables") if key in row), None)
        problem = member.build()
        assert (problem.n, problem.sense) == (int(size or int(row["nx"]) + int(row["ny"])), row["sense"])


def test_the_g_set_has_its_listed_edges_and_weights(data):
    rows = {row["name"]: row for row in table(data / "gset" / "index.csv")}
    members = File(path=data / "gset", optima=data / "gset" / "index.csv").members()
    assert len(members) == sum(row["file_included"] == "yes" for row in rows.values())
    for member in members:
        W, row = member.build().W, rows[member.label]
        found = W.shape[0], W.nnz / 2, W.sum() / 2, member.known_optimum()
        assert found == tuple(int(row[key]) for key in ("nodes", "edges", "weight_sum", "best_known_cut"))


@pytest.mark.parametrize("name", ["QPLIB_2967", "QPLIB_3815", "QPLIB_3852"])
def test_qplib_solutions_are_feasible_and_have_their_values(data, name):
    problem = dcbench.read(data / "qplib" / f"{name}.qplib")
    program, x = getattr(problem, "relaxation", problem), np.zeros(problem.n)
    solution = dict(line.split() for line in (data / "qplib" / f"{name}.sol").read_text().splitlines())
    value = float(solution.pop("objvar"))
    for variable, entry in solution.items():
        x[int(variable[1:]) - 2] = float(entry)
    rows = program.constraints(x)
    assert problem.objective(x) == pytest.approx(value, rel=1e-8)
    assert (rows >= program.row_lower - 1e-6).all() and (rows <= program.row_upper + 1e-6).all()
