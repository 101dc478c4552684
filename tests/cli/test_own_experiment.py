"""A user's experiment file, with the slips that people make in one."""

from functools import partial

import numpy as np
import pandas as pd
import pytest

import dcbench
from dcbench import InputError, Outcome, QuadraticProgram

GRID = "grids: {g: {problem: {family: lcp, name: LCP10, n: [2, 3]}, solver: dca}}\n"
BOWL = QuadraticProgram(np.eye(2), [-1, -2], name="bowl")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("tables: {t: {measures: [objective]}}", "write measures like"),
        ("tables: {t: {keys: problem}}", "write keys like"),
        ("tables: {t: {colums: {}}}", "did you mean 'columns'"),
        ("tables: {t: {kind: sumary}}", "did you mean 'summary'"),
        ("tables: {t: {columns: {objective: {format: '%.3f'}}}}", "write format like"),
        ("tables: {t: {columns: {objective: {rtol: 1%}}}}", "rtol must be a number"),
        ("tables: {t: {match: {n: {n}}}}", "put quotes"),
        ("tables: {t: {published: absent.csv}}", "absent.csv"),
        ("claims: {c: {kind: every, wher: {}, holds: {}}}", "did you mean 'where'"),
        ("figures: {f: {kind: profil}}", "did you mean 'profile'"),
        ("includes: lcp", "must be a list"),
    ],
)
def test_a_wrong_description_is_refused_before_anything_runs(command, tmp_path, text, message):
    (tmp_path / "e.yaml").write_text(GRID + text)
    status, printed = command("+experiment=e.yaml", "action=plan")
    assert (status, printed.count("\n"), message in printed) == (2, 1, True)


def test_slips_never_become_verdicts(command, tmp_path):
    def verdicts(table, *arguments):
        claim = "claims: {c: {kind: every, holds: {staus: {not: converged}}}}\n"
        about = f"title: 'For ${{\\bf x}}$'\nfigures: {{}}\n{claim}"
        (tmp_path / "e.yaml").write_text(
            f"{GRID}{about}tables: {{t: {{published: p.csv, keys: [size], {table}}}}}"
        )
        status, printed = command("+experiment=e.yaml", "out=out", "jobs=1", *arguments)
        return printed if status else list(pd.read_csv("out/verdicts.csv").verdict)

    (tmp_path / "p.csv").write_text("size,first\n2,0.2×10^1*\n3,3.0\n4,< 5\n")
    assert "'size' is no column of the runs" in verdicts("columns: {first: {value: 'x[0]'}}")
    matched = "match: {n: '{size}'}, where: {solver: dca}, columns: {first: {value: %s}}"
    assert verdicts(matched % "objectve", "action=report")[:2] == ["not_run"] * 2
    assert verdicts(matched % "'x[0]'", "solver.tolerance=1e-8") == [
        "reproduced",
        "reproduced",
        "not_comparable",
    ]
    assert pd.read_csv("out/claims.csv").verdict[0] == "inconclusive"
    assert r"For ${\bf x}$" in (tmp_path / "out/report.html").read_text()


def test_grids_that_differ_in_their_limits_are_both_run(command, tmp_path):
    (tmp_path / "e.yaml").write_text(
        "grids: {a: {problem: lcp, time_limit: 1}, b: {problem: lcp, time_limit: 2}}"
    )
    assert "2 cells" in command("+experiment=e.yaml", "action=plan")[1]


def test_functions_are_told_apart_and_say_only_what_they_know(tmp_path):
    def scaled(problem, start, by=1):
        return -by * problem.c

    def talkative(problem, start):
        return Outcome(-problem.c, "converged", 7, extras={"history": np.arange(3), "odd": {1}})

    def careless(problem, start):
        return dcbench.solve(problem, "dca", tolerence=1)

    solvers = [partial(scaled, by=1), partial(scaled, by=2), {"name": scaled, "label": "one", "by": [3, 4]}]
    runs = dcbench.run_grid(BOWL, [*solvers, talkative, careless], start=np.zeros(2), out=tmp_path, jobs=1)
    assert pd.read_csv(tmp_path / "tables/summary.csv").method.nunique() == 6
    assert runs.iterations.dropna().tolist() == [7]
    assert list(dcbench.load(tmp_path).arrays(runs.key[4])["history"]) == [0, 1, 2]
    assert runs.status[5] == "error"
    with pytest.raises(InputError, match="give each a label"):
        dcbench.run_grid(BOWL, [lambda problem, start: start, lambda problem, start: -start])


def test_the_global_generator_gives_one_instance():
    def careless() -> QuadraticProgram:
        return QuadraticProgram(np.eye(2), np.random.randn(2))  # noqa: NPY002

    assert dcbench.run_grid(careless, ["dca", "bdca"], jobs=2).objective.round(6).nunique() == 1
