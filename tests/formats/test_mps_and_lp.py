import highspy
import numpy as np
import pytest
import scipy.sparse as sp
from problem_files import contents, mps

import dcbench

INF = np.inf


def in_highs(path):
    highs = highspy.Highs()
    highs.silent()
    assert highs.readModel(str(path)) != highspy.HighsStatus.kError
    return highs


def as_highs_reads(path):
    model = in_highs(path).getModel()
    lp, hessian, n = model.lp_, model.hessian_, model.lp_.num_col_
    A = sp.csc_array((lp.a_matrix_.value_, lp.a_matrix_.index_, lp.a_matrix_.start_), (lp.num_row_, n))
    half = sp.csc_array((hessian.value_, hessian.index_, hessian.start_), (n, n)) if hessian.dim_ else None
    Q = None if half is None else half + sp.tril(half, -1).T
    sides = (np.array(side) for side in (lp.row_lower_, lp.row_upper_, lp.col_lower_, lp.col_upper_))
    sense = "max" if lp.sense_ == highspy.ObjSense.kMaximize else "min"
    return dcbench.QuadraticProgram(Q, lp.col_cost_, A, *sides, sense, constant=lp.offset_)


@pytest.mark.parametrize("seed", range(10))
def test_highs_reads_the_same_and_what_it_writes_is_read(write, seed):
    problem, data = mps(np.random.default_rng(seed))
    path = write("ours.mps", data)
    assert contents(as_highs_reads(path)) == contents(problem)
    for name in ("theirs.mps", "theirs.lp"):
        in_highs(path).writeModel(str(path.with_name(name)))
        assert contents(dcbench.read(path.with_name(name))) == contents(as_highs_reads(path.with_name(name)))


def test_highs_reads_the_public_files_the_same(data, write):
    for path in [*data.glob("netlib/*.mps"), *data.glob("maros_meszaros/*.QPS")]:
        assert contents(dcbench.read(path)) == contents(as_highs_reads(write("copy.mps", path.read_bytes())))


def model(tail="", columns=" x obj 1 r 1\n y obj 2 r 1\n", rows=" N obj\n L r\n"):
    return f"NAME\nROWS\n{rows}COLUMNS\n{columns}RHS\n RHS r 4\n{tail}ENDATA\n"


@pytest.mark.parametrize(
    ("lines", "box"),
    [
        (" UP B x -2", (-INF, -2)),
        (" UP B x -2\n LO B x -3", (-3, -2)),
        (" UP x 1e30\n LO x -Infinity", (-INF, INF)),
        (" MI B x", (-INF, INF)),
        (" FR x 0", (-INF, INF)),
        (" fx B x 2 $ a remark", (2, 2)),
    ],
)
def test_bounds(read, lines, box):
    problem = read("a.mps", model(f"BOUNDS\n{lines}\n"))
    assert (problem.lower[0], problem.upper[0]) == box


def test_the_objective_is_the_first_free_row_or_the_named_one(read):
    text = model(rows=" N obj\n N other\n L r\n", columns=" x obj 1 other 7\n x r 1\n")
    assert (read("a.mps", text).c[0], read("a.mps", text).m) == (1, 1)
    named = read("a.mps", text.replace("ROWS", "OBJSENSE MAXIMIZE\nOBJNAME\n other\nROWS"))
    assert (named.c[0], named.sense, named.variable_names, named.name) == (7, "max", ("x",), "a")


def test_binaries_by_marker_or_by_bound(read):
    columns = " M 'MARKER' 'INTORG'\n x obj 1 r 1\n M 'MARKER' 'INTEND'\n y obj 2 r 1\n"
    problem = read("a.mps", model("BOUNDS\n BV B y\n FX B x 1\n", columns))
    assert isinstance(problem, dcbench.BinaryQuadraticProgram)
    assert (problem.A.toarray()[-1].tolist(), problem.row_lower[-1], problem.m) == ([1, 0], 1, 2)


def test_quadratic_rows_have_a_factor_of_one_half_only_in_qsection(read):
    x = np.array([2.0, 3.0])
    assert read("a.mps", model("QCMATRIX r\n x x 1\n x y 5\n y x 5\n")).constraints(x) == [5 + 4 + 60]
    assert read("a.mps", model("QSECTION r\n x x 1\n y x 5\n")).constraints(x) == [5 + 2 + 30]


@pytest.mark.parametrize(
    ("tail", "cause"),
    [
        ("BOUNDS\n UI B x 5\n", "general integer variables are not supported (variable 'x'"),
        ("BOUNDS\n BV B x\n", "mixed binary and continuous variables are not supported"),
        ("BOUNDS\n SC B x 5\n", "line 11: semi-continuous"),
        ("BOUNDS\n LO B x 5\n UP B x 4\n", "no value of variable 'x' lies within [5, 4]"),
        ("BOUNDS\n UP B z 5\n", "line 11: the column 'z' is not declared"),
        ("BOUNDS\n UP B x 1,5\n", "line 11: '1,5' is not a number (write a decimal point)"),
        ("SOS\n S1 SOS\n", "line 10: special ordered sets"),
        (" OTHER obj 5\n", "line 10: several RHS sets"),
        ("QUADOBJ\n x y 1\n y x 1\n", "line 12: the entry ('y', 'x') of QUADOBJ is listed twice"),
        ("QMATRIX\n x y 1\n", "line 11: QMATRIX must list a whole symmetric matrix"),
        ("ENDATA\nNAME\nQMATRIX\n x x 1\n", "a section follows ENDATA"),
    ],
)
def test_mps_refusals(refusal, tail, cause):
    assert cause in refusal("a.mps", model(tail))


def test_lp_as_people_and_programs_write_it(read):
    text = r"""\* a comment *\
MAXIMIZE profit: 2x[1,a] + 3 d1 - .5e1 bin + 2d1 + [ x[1,a]^2 - 4 d1*bin ]/2 + 7
s.t.
 first: x[1,a] + d1
    + 1 =< 5  second: - bin>=-2
 2 d1 = 1
 bin + d1 > 0
Bound
 bin free
 -INF <= d1 <= 1.0D+01
 3 >= x[1,a]
End"""
    problem = read("a.lp", text)
    assert problem.variable_names == ("x[1,a]", "d1", "bin")
    expected = dcbench.QuadraticProgram(
        [[1, 0, 0], [0, 0, -2], [0, -2, 0]],
        [2, 5, -5],
        [[1, 1, 0], [0, 0, -1], [0, 2, 0], [0, 1, 1]],
        *([-INF, -2, 1, 0], [4, INF, 1, INF], [0, -INF, -INF], [3, 10, INF], "max"),
        constant=7,
    )
    assert contents(problem) == contents(expected)


def test_lp_quadratic_rows_and_binaries(read):
    curved = read("a.lp", "min\n x\nst\n q: y + [ x^2 - 2 x * y ] <= 1\nend")
    assert curved.constraints(np.array([2.0, 3.0])) == [3 + 4 - 12]
    assert isinstance(read("a.lp", "min\n x + y\nBinaries\n x y\nend"), dcbench.BinaryQuadraticProgram)


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("x + [ x^2 ]", "line 3: expected / 2"),
        ("x^2", "line 2: quadratic terms belong inside [ ]"),
        ("[ x^3 ]/2", "line 2: powers other than 2"),
        ("x y", "line 2: expected +, -"),
        ("1,5 x", "line 2: unexpected ','"),
        ("x\nst\n x >= 2 y\n y <= 1", "line 4: expected a new line after the right-hand side"),
        ("x\nst\n 1 <= x >= 2", "line 4: the two relations"),
        ("x\nst\n b = 1 -> x >= 2", "line 4: indicator constraints"),
        ("x\nGenerals\n x", "general integer variables"),
        ("x\nSemi-Continuous\n x", "line 4: semi-continuous"),
        ("x\nSOS\n s1: S1:: x:1", "line 4: special ordered sets"),
    ],
)
def test_lp_refusals(refusal, body, cause):
    assert cause in refusal("a.lp", f"Minimize\n {body}\nEnd\n")


@pytest.mark.parametrize("name", ["scip.lp", "scip.mps"])
def test_a_quadratic_row_as_scip_writes_it(tmp_path, name):
    scip = pytest.importorskip("pyscipopt").Model()
    scip.hideOutput()
    x, y = scip.addVar("x", lb=-2, ub=-1), scip.addVar("y", lb=None)
    scip.addCons(3 * x * x - 5 * x * y + 2 * y <= 7)
    scip.setObjective(x + 4 * y + 9, "maximize")
    scip.writeProblem(str(tmp_path / name), verbose=False)
    problem, point = dcbench.read(tmp_path / name), np.array([2.0, 3.0])
    assert (problem.variable_names, problem.sense, problem.objective(point)) == (("x", "y"), "max", 23)
    assert (problem.constraints(point).tolist(), problem.row_upper.tolist()) == ([-12], [7])
    assert (problem.lower.tolist(), problem.upper.tolist()) == ([-2, -INF], [-1, INF])
