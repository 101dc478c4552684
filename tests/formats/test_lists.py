"""Edge lists, BoxQP, SDPA, QPLIB and bilevel JSON."""

import numpy as np
import pytest
from problem_files import bilevel, contents

import dcbench

TRIANGLE = "3 2\n1 2 1\n2 3 1\n"


@pytest.mark.parametrize(
    "text",
    [
        "3 2\n0 1 1\n1 2 1\n",
        "3 2\n2 1\n3 2\n",
        "3,2,\n1, 2, 1\n2,3,1\n",
        "3;2;\n;;\n1;2;1,0\n2;3;1\n",
        "3 2\ni j w\n1.0 2.0 1\n2 3 1e0\n",
    ],
)
def test_other_ways_to_write_a_graph(read, text):
    assert contents(read("graph", text)) == contents(read("graph", TRIANGLE))


def test_a_diagonal_entry_needs_a_name_or_a_format(read, refusal):
    text, ones = "2 2\n1 1 3\n1 2 5\n", np.ones(2)
    assert "line 2: an entry joins a vertex to itself" in refusal("list.txt", text)
    assert "set format to maxcut or bqp" in refusal("bqp3.txt", TRIANGLE)
    assert read("list.txt", text, "bqp").objective(ones) == read("bqp2.txt", text).objective(ones) == 13
    assert read("list.txt", text, "MaxCut").objective(np.array([1, -1])) == 5


def test_boxqp_takes_the_symmetric_part(read):
    problem = read("spar.in", "2\n1 1\n0 4\n0 0\n")
    assert (problem.objective(np.ones(2)), problem.sense) == (4, "max")


def test_a_qplib_entry_counts_half_off_the_diagonal_too(read):
    text = "name\nQBN\nmaximize\n2\n2\n1 1 4\n2 1 6\n1.0\n0\n10 constant\n1e30\n0\n0\n0\n0\n1\n2 second\n0\n"
    problem = read("a.qplib", text)
    assert type(problem) is dcbench.BinaryQuadraticProgram
    assert (problem.objective(np.ones(2)), problem.variable_names) == (2 + 3 + 2 + 10, ("x1", "second"))


SDPA = "1\n2\n2 -2\n1\n1 1 1 2 1\n"
BILEVEL = bilevel(np.random.default_rng(0))[1].decode()


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("graph", "3 2\n1 2 1\n2 1 1\n", "line 3: the edge (2, 1) is listed twice (first on line 2)"),
        ("graph", "3 2\n0 1 1\n2 3 1\n", "line 2: vertices 0 and 3 (line 3) both occur"),
        ("graph", "3 2\n1 2 1\n2 4 1\n", "line 3: vertex 4 is outside"),
        ("graph", "3 1\n1 2 1\n2 3 1\n", "line 3: more edges than the 1"),
        ("graph", "3 2\n1 2 1\n2 3\n", "line 3: expected an edge"),
        ("graph", "3 2\n1 2 1,5\n2 3 1\n", "line 2: '1,5' is not a number"),
        ("graph", "3 2\n1 2 nan\n2 3 1\n", "line 2: 'nan' is not a number"),
        ("spar.in", "1\n1\n2 3\n", "line 3: more than the 2 numbers"),
        ("a.dat-s", SDPA + "1 1 2 1 1\n", "line 6: an entry of matrix 1 is listed twice"),
        ("a.dat-s", SDPA + "1 2 1 2 1\n", "line 6: block 2 is diagonal"),
        ("a.dat-s", SDPA + "1 1 3 3 1\n", "line 6: row 3 is outside 1 to 2"),
        ("a.dat-s", SDPA + "*INTEGER\n*1\n", "line 6: integer variables"),
        ("a.dat-s", "2\n1\n2\n1 1\n1 1 1 1 1\n", "line 5: matrix 2 has no entries"),
        ("a.json", BILEVEL.replace("upper_constraints", "upper_constraint"), "did you mean"),
        ("a.json", BILEVEL.replace(">=", "=>"), "upper_constraints[0].sense must be"),
        ("a.json", "[" * 100_000, "nested too deeply"),
        ("notes", "Dear reader,\nhello.\n", "the format is not recognised"),
        ("empty.mps", "\n", "the file is empty"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals(refusal, name, text, cause):
    assert cause in refusal(name, text)
