from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import scipy.io
import scipy.sparse as sp
from problem_files import contents, saved

import dcbench
from dcbench.formats.arrays import read_array, read_arrays

INF = np.inf
M, q = np.array([[2.0, 0.5], [-1.0, 3.0]]), np.array([-1.5, 0.25])
Q, G, E = np.array([[2.0, 1.0], [1.0, 4.0]]), np.array([[1.0, 2.0]]), np.array([[3.0, 4.0]])
LCP = contents(dcbench.LCP(M, q))
QP = contents(dcbench.QuadraticProgram(Q, q, np.r_[G, E], [-INF, 6], [5, 6]))


def npz(**arrays):
    return saved(lambda file: np.savez(file, **arrays))


def mat(**arrays):
    return saved(lambda file: scipy.io.savemat(file, arrays))


@pytest.mark.parametrize("save", [npz, mat])
@pytest.mark.parametrize(
    "arrays",
    [
        {"H": Q, "f": q, "A": G, "b": 5, "Aeq": E, "beq": 6, "lb": [], "ub": []},
        {"P": Q, "q": q, "r": 0, "A": np.r_[G, E], "l": [-1e20, 6], "u": [5, 6], "n": 2, "m": 2},
        {"Q": Q, "q": q, "A_ub": G, "b_ub": 5, "A_eq": E, "b_eq": 6, "name": "sample"},
        {"P": Q, "q": q, "G": G, "h": 5, "A": E, "b": 6},
    ],
)
def test_the_names_of_other_programs(read, save, arrays):
    found = read("a", save(**arrays))
    order = np.argsort(found.row_upper)
    rows = sp.csr_array(found.A)[order], found.row_lower[order], found.row_upper[order]
    assert contents(dcbench.QuadraticProgram(found.Q, found.c, *rows, found.lower, found.upper)) == QP


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (npz(Q=Q, c=q, A=G, b=5), "A and b may mean Ax = b or Ax <= b"),
        (npz(Q=np.triu(Q), c=q), "Q is triangular"),
        (npz(Q=Q, c=q, lowr=0), "the array 'lowr' has no meaning"),
        (npz(Q=Q, c=q, A=G), "A has no right-hand side"),
        (npz(M=M), "an LCP needs M and q"),
        (npz(M=M, q=[1, 2, 3]), "q has 3 entries"),
        (npz(M=M * 1j, q=q), "not real numbers"),
        (npz(M=M * np.nan, q=q), "is NaN"),
        (npz(M_shape=[2, 2], M_data=[1], M_indices=[9], M_indptr=[0, 1, 1], q=q), "out of range"),
        (mat(M=M * 1j, q=q), "'M' is complex"),
        (mat(M=np.array([M, 1], object), q=q), "cell arrays"),
        (b"MATLAB 7.3 MAT-file".ljust(600), "version 7.3"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(refusal, content, cause):
    assert cause in refusal("arrays", content)


@pytest.mark.parametrize("symmetry", ["general", "symmetric", "skew-symmetric"])
@pytest.mark.parametrize("form", [np.array, sp.coo_array])
def test_matrix_market_as_scipy_writes_it(write, form, symmetry):
    B = np.random.default_rng(0).integers(-9, 9, (4, 4)) / 4
    matrix = {"general": B, "symmetric": B + B.T, "skew-symmetric": B - B.T}[symmetry]
    path = write("B.mtx", saved(lambda file: scipy.io.mmwrite(file, form(matrix), symmetry=symmetry)))
    assert (sp.csr_array(read_array(path)).toarray() == matrix).all()


@pytest.mark.parametrize("layout", ["csr", "csc", "coo", "dia"])
def test_a_sparse_matrix_stays_sparse(write, layout):
    write("M.npz", saved(lambda file: sp.save_npz(file, sp.csr_array(M).asformat(layout))))
    problem = dcbench.read(write("q.npy", saved(lambda file: np.save(file, q))))
    assert sp.issparse(problem.M) and contents(problem) == LCP


def test_mat_files_that_matlab_wrote():
    """SciPy ships some for its own tests, from big- and little-endian machines."""
    folder = Path(scipy.io.matlab.__file__).parent / "tests" / "data"
    paths = [path for kind in ("matrix", "sparse", "minus") for path in folder.glob(f"test{kind}_[67].[15]*")]
    if not paths:
        pytest.skip("this SciPy comes without its test data")
    for path in paths:
        ((name, ours),) = read_arrays(path).items()
        assert (sp.csr_array(ours.astype(float)) != sp.csr_array(scipy.io.loadmat(path)[name] * 1.0)).nnz == 0


@pytest.mark.parametrize(
    ("matrix", "vector"),
    [("M.csv", "q.csv"), ("a_M.txt", "a_q.txt"), ("lcp.csv", "lcp.q.csv"), ("t m.csv", "t q.csv")],
)
def test_a_set_of_files_is_one_problem(write, matrix, vector):
    paths = [write(matrix, "2 0.5\n-1 3\n"), write(vector, "q\n-1.5\n0.25\n")]
    write("b_q.csv", "7\n7\n")
    for path in (*paths, paths[0].parent):
        assert contents(dcbench.read(path)) == LCP


FRAME = pd.DataFrame(np.c_[M, q])
NAMED = FRAME.set_axis(["x1", "x2", "q"], axis=1)


@pytest.mark.parametrize(
    "text",
    [
        FRAME.to_csv(),
        FRAME.to_csv(index=False),
        NAMED.to_csv(),
        NAMED.set_axis(["w1", "w2"]).to_csv(sep=";", decimal=",", index_label="row"),
        'sep=,\nMy problem,,\n,,\n2,"0,5","-1,5"\n-1,3,"0,25"\n',
        ";;;\n;2;0,5;-1,5;\n;-1;3;0,25;\n",
        "M:\n2,0.5\n-1,3\n\nq:\n-1.5\n0.25\n",
    ],
)
def test_an_lcp_in_csv(read, text):
    assert contents(read("lcp.csv", text)) == LCP


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (",1,2,3\n4,5,6,7\n8,9,1,2\n", "line 1: a cell is empty"),
        ("O,1,2,3\n4,5,6,7\n8,9,1,2\n", "line 1: 'O' is not a number"),
        ("#DIV/0!,1,2\n4,5,6\n", "line 1: '#DIV/0!' is not a number"),
        ("q,x1,x2\n1,2,3\n4,5,6\n", "line 1: the columns of M must be in order, with q last"),
        ("1,2,3\n4,5\n", "line 2: 2 cells, where line 1 has 3"),
        ("1,2\n4,5\n", "n by n + 1, but it is 2 by 2"),
        ("1,5;2;3\n1.234;2;3\n", "line 2: '1.234' may be a decimal or a thousand"),
    ],
)
def test_csv_refusals(refusal, text, cause):
    assert cause in refusal("lcp.csv", text)


def test_a_header_shows_stresses_out_of_order(write):
    assert read_array(write("elastic.csv", "s11,s22,s33,s12,s23,s13\n1,2,3,4,5,6\n")).shape == (1, 6)
    with pytest.raises(dcbench.InputError, match="line 1: stresses must come in the order"):
        read_array(write("elastic.csv", "sxx,sxy,sxz,syy,syz,szz\n1,2,3,4,5,6\n"))


def test_a_structure(read):
    problem = read("beam.npz", npz(equilibrium=np.ones((2, 6)), elastic=np.ones((2, 1, 6)), yield_stress=300))
    assert (problem.kind, problem.name) == ("shakedown", "beam")
