"""Bilevel programs, against enumeration, SCIP, published optima and the tables of Anzi 2009."""

from functools import cache
from itertools import combinations

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import linprog

import dcbench
from dcbench import BilevelProgram, InputError
from dcbench.resources import CONF, PROBLEMS, PUBLISHED, read_yaml
from dcbench.verify.judge import verify

FILES = {path.stem: read_yaml(path) for path in sorted((PROBLEMS / "anzi2009").glob("*.yaml"))}
OPTIMA = {name: file["optimum"] for name, file in FILES.items() if file.get("optimum") is not None}


@cache
def printed(name):
    return dcbench.problem("printed", name=f"anzi2009/{name}")


def is_solved(result, name):
    """Whatever is reported as solved must be bilevel feasible, and so no better than the optimum."""
    if result.status == "converged":
        assert result.verified and result.objective <= OPTIMA[name] + 1e-6
    return result.status == "converged"


@pytest.mark.parametrize("name", OPTIMA)
def test_the_exact_method_proves_each_optimum(name):
    result = dcbench.solve(printed(name))
    assert is_solved(result, name)
    assert (result.objective, result.bound) == pytest.approx((OPTIMA[name],) * 2, abs=1e-6)


def test_an_empty_inducible_region():
    assert dcbench.solve(printed("E1_4")).status == "infeasible"
    local = dcbench.solve(printed("E1_4"), "penalty_dca", max_iterations=20)
    assert local.status == "iteration_limit" and not local.verified


def test_published_results(data):
    known = pd.read_csv(data / "bilevel" / "optima.csv")
    assert len(known) == 9
    for row in known.itertuples():
        result = dcbench.solve(dcbench.read(data / "bilevel" / row.file))
        if row.status == "infeasible":
            assert result.status == "infeasible"
        else:
            assert result.verified and result.objective == pytest.approx(row.value, abs=5e-4)


def test_table_1_1():
    table = pd.read_csv(PUBLISHED / "anzi2009" / "table_1_1_dca.csv")
    values = []
    for _, row in table.iterrows():
        result = dcbench.solve(printed(row.data), "penalty_dca", penalty=row.k, step=row["lambda"])
        values.append(result.objective if is_solved(result, row.data) else np.nan)
    ours = pd.Series(values)
    assert (abs(ours - table.leader_value) <= 0.011).sum() >= 52
    assert ours[table.solved == 0].isna().sum() >= 10
    best = ours.groupby(table.data).max()
    assert (abs(best - best.index.map(OPTIMA)) <= 1e-6).sum() >= 10


def table_1_2(solver):
    """Each printed row with our run, from the starts of the experiment. A failed start gets five settings."""
    grids = read_yaml(CONF / "experiment" / "anzi2009.yaml")["grids"]
    table = pd.read_csv(PUBLISHED / "anzi2009" / "table_1_2_pblp.csv")
    settings = table[["k", "lambda"]].dropna().drop_duplicates().to_numpy()
    for _, row in table.iterrows():
        start = grids[f"pblp_{row.data}"]["start"][row.start - 1]
        point = row.filter(regex=r"z\d").dropna().to_numpy(float)
        for k, step in [(row.k, row["lambda"])] if row.solved else settings:
            result = dcbench.solve(printed(row.data), solver, start=start, penalty=k, step=step)
            same = bool(row.solved) and np.allclose(result.x, point, rtol=0, atol=0.011)
            yield row.data, row.solved, is_solved(result, row.data), same, result.iterations - row.iterations


COLUMNS = ["problem", "printed_solved", "solved", "same_point", "extra_iterations"]


def test_table_1_2_comes_from_frozen_multipliers():
    runs = pd.DataFrame(table_1_2("pblp_tabulated"), columns=COLUMNS)
    solved, failed = runs[runs.printed_solved == 1], runs[runs.printed_solved == 0]
    assert (solved.solved & solved.same_point).sum() == 95
    assert (solved.extra_iterations == 0).sum() >= 86 and solved.extra_iterations.abs().max() <= 1
    assert list(failed.problem[failed.solved].unique()) == ["P2"]  # the misprinted start


def test_pblp_as_stated_never_fails():
    runs = pd.DataFrame(table_1_2("pblp"), columns=COLUMNS)
    assert runs.solved.sum() == len(runs) == 135
    assert runs.same_point.sum() >= 78


def general_program(seed):
    """Free and boxed variables, equalities, ranges, both senses and a leader's row, in one x and two y."""
    rng = np.random.default_rng(seed)
    A = np.r_[rng.integers(-3, 4, (2, 3)), [[0, 1, 0]]]
    low = -rng.choice([0, 2, np.inf], 2)
    sides = np.r_[low, -4], np.r_[rng.choice([0, 3], 2), 4]
    senses = rng.choice(["min", "max"], 2).tolist()
    leader = {"leader_A": rng.integers(-2, 3, (1, 3)), "leader_row_upper": rng.integers(-2, 4)}
    costs = rng.integers(-4, 5, (2, 3))
    box = [-2, None, -1], [3, None, 2]
    return BilevelProgram(*costs, 1, A, *sides, *box, senses[0], follower_sense=senses[1], **leader)


def best_vertex(problem):
    """An optimum lies at a vertex of the region: try each, and solve the follower's LP there."""
    rows = np.r_[problem.A.toarray(), np.eye(3)]
    A = np.r_[rows, -rows]
    b = np.r_[problem.row_upper, problem.upper, -problem.row_lower, -problem.lower]
    is_followers = np.tile([True, True, True, False, False, True, True], 2) & np.isfinite(b)
    values = []
    for chosen in map(list, combinations(np.flatnonzero(np.isfinite(b)), 3)):
        if (
            abs(np.linalg.det(A[chosen])) > 1e-9
            and (A @ (z := np.linalg.solve(A[chosen], b[chosen])) <= b + 1e-9).all()
        ):
            cost, room = problem.follower_cost, (b - A[:, 0] * z[0])[is_followers]
            if cost @ z[1:] <= linprog(cost, A[is_followers, 1:], room, bounds=(None, None)).fun + 1e-9:
                values.append(problem.objective(z))
    return {"min": min, "max": max}[problem.sense](values, default=None)


@pytest.mark.parametrize("seed", range(25))
def test_general_programs_against_enumeration(seed):
    problem = general_program(seed)
    result, truth = dcbench.solve(problem), best_vertex(problem)
    if truth is None:
        assert result.status == "infeasible"
    else:
        assert result.verified and result.objective == pytest.approx(truth, abs=1e-7)
    local = dcbench.solve(problem, "penalty_dca", max_iterations=30)
    assert local.verified or local.status != "converged"


@pytest.mark.parametrize("seed", [1, 2])
def test_fifty_and_fifty_variables_against_scip(seed):
    pytest.importorskip("pyscipopt")
    problem = dcbench.problem("random_bilevel", seed=seed)
    exact, peer, local = (dcbench.solve(problem, solver) for solver in ("bilevel_bb", "scip", "pblp"))
    assert problem.n == 100 and exact.verified and local.verified
    assert exact.objective == pytest.approx(peer.objective, abs=1e-5)
    assert local.objective <= exact.bound + 1e-7


def test_an_unbounded_relaxation_need_not_be_an_unbounded_program():
    def program(c):  # the follower minimises y >= x
        return BilevelProgram(c, [0, 1], 1, [[1, -1]], None, 0, 0, [5, None])

    assert dcbench.solve(program([0, -1])).objective == pytest.approx(-5)
    assert dcbench.solve(program([0, -1]), "pblp").verified
    endless = BilevelProgram([0, -1], [0, 1], 1, [[1, -1]], None, 0, 0)
    assert dcbench.solve(endless).status == "unbounded"


@pytest.mark.parametrize("solver", ["bilevel_bb", "penalty_dca", "penalty_sweep", "pblp"])
def test_a_follower_without_a_best_reply(solver):
    assert dcbench.solve(BilevelProgram([1, 1], [0, -1], 1, lower=0), solver).status == "infeasible"


def test_a_node_limit_keeps_a_true_bound():
    result = dcbench.solve(printed("P3"), max_iterations=1)
    assert result.status == "iteration_limit" and result.bound >= OPTIMA["P3"]


def test_the_verifier_rejects_the_printed_point_of_p3():
    found = verify(printed("P3"), np.array([0, 18, 0, 10, 6]) / 23)  # (0, 0.78; 0, 0.43, 0.26)
    assert found.infeasibility < 1e-2 and found.objective > OPTIMA["P3"]
    assert not found.verified and 2 * found.residual == pytest.approx(0.27, abs=0.011)


@pytest.mark.parametrize("scale", [1e-9, 1, 1e9])
def test_the_verifier_does_not_depend_on_the_followers_unit(scale):
    problem = BilevelProgram([0, 1], [0, -scale], 1, [[-1, 1]], None, 0, 0, 2)
    assert verify(problem, [1, 1]).verified and not verify(problem, [1, 0.999]).verified


@pytest.mark.parametrize(
    ("name", "options", "reason"),
    [
        ("P3", {}, "leader has no rows"),
        ("P10", {"start": {"name": "multipliers", "s": [0, 0, 1 / 3, 0, 0]}}, "outside the follower's dual"),
        ("P2", {"start": {"name": "multipliers", "s": [0, 0, 1.5, 0, 0, 0]}}, "6 entries where 7"),
        ("P2", {"penalty": 0}, "penalty must be positive"),
    ],
)
def test_pblp_refuses(name, options, reason):
    with pytest.raises(InputError, match=reason):
        dcbench.solve(printed(name), "pblp", **options)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"n_leader": 2}, "n_leader must be"),
        ({"follower_c": [1]}, "follower_c has 1 entries"),
        ({"A": [[1, 2, 3]], "row_upper": 1}, "A has 3 columns"),
        ({"leader_A": [[1, 2]]}, "leader_A needs leader_row_lower"),
        ({"follower_sense": "most"}, "follower_sense must be"),
    ],
)
def test_wrong_input(changes, reason):
    with pytest.raises(InputError, match=reason):
        BilevelProgram(**{"c": [1, 1], "follower_c": [0, 1], "n_leader": 1} | changes)


def test_the_inducible_region_of_example_1_3_has_two_pieces():
    pieces = printed("E1_3").portrait(np.zeros(2))["inducible"]
    assert pieces == pytest.approx(np.array([[[1, 0], [3, 6]], [[8, 6], [10, 0]]]))
