import math

import casadi
import numpy as np
import pytest
import scipy.sparse as sp

import dcbench
from dcbench import InputError, NonlinearProgram


def test_derivatives_are_exact():
    program = NonlinearProgram(
        lambda x: np.exp(x[0]) * x[1], [0, 0], lambda x: [x @ x], row_upper=1, A=[[3.0, 0.0]]
    )
    x = np.array([1.0, 2.0])
    assert program.gradient(x) == pytest.approx([2 * math.e, math.e])
    assert program.constraints(x) == pytest.approx([8])
    assert program.jacobian(x) == pytest.approx(np.array([[5, 4]]))
    assert program.hessian(x, np.array([0.5])) == pytest.approx(
        math.e * np.array([[2, 1], [1, 0]]) - np.eye(2)
    )


def test_large_derivatives_are_sparse_and_constant_ones_are_kept():
    program = NonlinearProgram(lambda x: casadi.sumsqr(x - 1), np.zeros(300))
    hessian = program.hessian(np.zeros(300), np.zeros(0))
    assert sp.issparse(hessian) and hessian.nnz == 300
    assert program.hessian(np.ones(300), np.zeros(0)) is hessian


@pytest.mark.parametrize("symbols", [casadi.SX, casadi.MX])
@pytest.mark.parametrize("solver", ["ipdca", "nipa", "ipopt"])
def test_a_maximum_from_expressions(symbols, solver):
    x = symbols.sym("x", 2)
    program = NonlinearProgram(x[0] + x[1], [0, 0], casadi.sumsqr(x), row_upper=2, sense="max", variables=x)
    result = dcbench.solve(program, solver)
    assert result.verified
    assert result.objective == pytest.approx(2, abs=1e-6)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((lambda x: math.sin(x[0]), [1]), "converted to a float"),
        ((lambda x: x[0] if x[0] > 0 else 0, [1]), "if_else"),
        ((lambda x: x, [1, 2]), "one number"),
        ((lambda x: x[0], []), "start is empty"),
        ((lambda x: x[0], [1], lambda x: x), "need row_lower"),
        ((lambda x: x[0], [1], lambda x: x, [0, 0]), "2 entries"),
        ((casadi.SX.sym("y"), [1]), "depends on y"),
    ],
)
def test_bad_input_names_its_cause(arguments, cause):
    with pytest.raises(InputError, match=cause):
        NonlinearProgram(*arguments)
