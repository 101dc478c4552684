import numpy as np
import pytest
import scipy.sparse as sp

import dcbench
from dcbench import LCP, InputError, QuadraticProgram

EYE = np.eye(2)


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: LCP([[1, np.nan], [0, 1]], [1, 1]), r"M\[0, 1\] is NaN"),
        (lambda: LCP(sp.csr_array([[1, 0], [np.inf, 1]]), [1, 1]), r"M\[1, 0\] is infinite"),
        (lambda: LCP(EYE, [1, 2, 3]), "M is 2 by 2 but q has 3"),
        (lambda: LCP(np.ones((2, 3)), [1, 2]), "must be square"),
        (lambda: LCP(EYE * 1j, [1, 2]), "complex"),
        (lambda: QuadraticProgram(EYE, [1, np.inf]), r"c\[1\] is infinite"),
        (lambda: QuadraticProgram(EYE, [1, 1], A=np.ones((1, 3)), row_lower=0), "A has 3 columns"),
        (lambda: QuadraticProgram(EYE, [1, 1], lower=[0, 2], upper=1), r"lower\[1\] = 2 exceeds"),
        (lambda: QuadraticProgram(EYE, [1, 1], sense="maximise"), "sense must be"),
        (lambda: dcbench.solve(LCP(EYE, [1, 1]), "ipdac"), "did you mean 'ipdca'"),
        (lambda: dcbench.solve(LCP(EYE, [1, 1]), "dca", tolerence=1), "did you mean 'tolerance'"),
        (lambda: dcbench.solve(LCP(EYE, [1, 1]), "dca", tolerance="small"), "must be a number"),
        (lambda: dcbench.solve(LCP(EYE, [1, 1]), "dca", start=[1, 2, 3]), "3 entries where 2"),
        (lambda: dcbench.solve(LCP(EYE, [1, 1]), "nipa", formulation="qp3"), "does not apply"),
        (lambda: dcbench.problem("lcp", name="LCP99"), "did you mean 'LCP9'"),
    ],
)
def test_wrong_input_names_its_cause(build, message):
    with pytest.raises(InputError, match=message):
        build()


def test_a_problem_keeps_its_own_copy_of_the_data():
    q = np.array([-1.0, -2.0])
    problem = LCP(EYE, q)
    q[:] = 5
    assert dcbench.solve(problem).x == pytest.approx([1, 2])


def test_a_result_is_immutable():
    result = dcbench.solve(LCP(EYE, [-1, -2]), "dca")
    with pytest.raises(AttributeError):
        result.objective = 1
    for array in (result.x, result.trace["objective"]):
        with pytest.raises(ValueError, match="read-only"):
            array[0] = 1
