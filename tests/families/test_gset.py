import csv
from itertools import islice

import numpy as np
import pytest

import dcbench
from dcbench.families import gset, rudy
from dcbench.resources import PROBLEMS, PUBLISHED, read_yaml


def rows_of(path):
    return list(csv.DictReader(path.read_text().splitlines()))


def test_the_stream_meets_knuths_own_test():
    stream = rudy.Stream(-314159)
    first, *_ = islice(stream.raw, 134)
    assert first == 119318998
    assert stream.below(1431655765) == 748103812


def test_all_71_graphs_have_their_checksums():
    listed = rows_of(PUBLISHED / "gset" / "best_known.csv")
    (grid,) = read_yaml(PROBLEMS / "gset" / "all.yaml")["problems"]
    assert [row["graph"] for row in listed] == list(gset.recipes()) == grid["name"]
    assert len(listed) == 71
    for row, recipe in zip(listed, gset.recipes().values(), strict=True):
        graph = rudy.generate(recipe["command"])
        assert gset.checksum(graph) == recipe["sha256"]
        assert (graph.n, len(graph.weights)) == (int(row["n"]), int(row["edges"]))


def test_the_checksums_and_cuts_are_the_public_ones(data):
    index = rows_of(data / "gset" / "index.csv")
    assert [row["sha256"] for row in index] == [recipe["sha256"] for recipe in gset.recipes().values()]
    ours = rows_of(PUBLISHED / "gset" / "best_known.csv")
    assert [row["best_known_cut"] for row in index] == [row["cut"] for row in ours]


@pytest.mark.parametrize("name", ["G11", "G18"])
def test_a_generated_graph_is_the_public_file(data, name):
    assert abs(dcbench.problem("gset", name=name).W - dcbench.read(data / "gset" / name).W).sum() == 0


def test_a_graph_with_another_checksum_is_not_served(monkeypatch):
    monkeypatch.setattr(gset, "generate", lambda command: rudy.torus(3, 3))
    with pytest.raises(RuntimeError, match="checksum"):
        dcbench.problem("gset", name="G11")


def test_an_unknown_graph_is_named():
    with pytest.raises(dcbench.InputError, match="G80"):
        dcbench.problem("gset", name="G80")


@pytest.mark.parametrize(("n", "degree", "edges"), [(100, 3, 150), (5, 9, 10), (2, 3, 1)])
def test_a_random_graph_has_distinct_edges(n, degree, edges):
    W = dcbench.problem("random_graph", n=n, degree=degree).W
    assert np.array_equal(W.data, np.ones(2 * edges))


@pytest.mark.parametrize("family", ["random_graph", "random_binary"])
def test_random_instances_follow_their_seed(family):
    first, again, other = (dcbench.problem(family, n=30, seed=seed).relaxation.Q for seed in (1, 1, 2))
    assert abs(first - again).sum() == 0 < abs(first - other).sum()
