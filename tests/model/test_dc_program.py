import numpy as np
import pytest
from scipy.optimize import (
    Bounds,
    LinearConstraint,
    NonlinearConstraint,
    minimize,
    rosen,
    rosen_der,
    rosen_hess,
)

import dcbench
from dcbench import DCProgram, InputError


@pytest.mark.parametrize("solver", [None, "dca", "bdca", "ipdca"])
def test_the_example_of_appendix_c(solver):
    problem = DCProgram(
        lambda x: x[0] ** 2, lambda x: x[1] ** 2, [0.3, 0.2], lambda x: 1 - x @ x, row_lower=0
    )
    result = dcbench.solve(problem, solver)
    assert isinstance(problem, DCProgram)
    assert (result.verified, result.decomposition) == (True, "given")
    assert result.x == pytest.approx([0, 1], abs=1e-5)


@pytest.mark.parametrize("solver", [None, "bdca", "adca"])
@pytest.mark.parametrize("oracle", [{"subproblem": lambda y: y / 2}, {"gradient": lambda x: 2 * x}])
def test_a_nonsmooth_program_of_callables(solver, oracle):
    problem = DCProgram(lambda x: x @ x, lambda x: np.abs(x).sum(), [3, -0.1], subgradient=np.sign, **oracle)
    result = dcbench.solve(problem, solver)
    assert result.verified
    assert result.x == pytest.approx([0.5, -0.5])
    assert not dcbench.solve(problem, lambda problem, start: [0.5, -0.501]).verified


def test_bounds_hold_in_the_gradient_form():
    oracles = {"subgradient": lambda x: 4 * x, "gradient": lambda x: 2 * x}
    result = dcbench.solve(DCProgram(lambda x: x @ x, lambda x: 2 * x @ x, [0.1], upper=3, **oracles))
    assert (result.verified, result.objective) == (True, -9)


@pytest.mark.parametrize(
    ("oracles", "message"),
    [
        ({"subgradient": np.sign}, "give subproblem"),
        ({"gradient": np.sign}, "subgradient must be"),
        ({"subgradient": np.sign, "subproblem": lambda y: y[:1]}, "result of subproblem has 1 entries"),
        ({"subgradient": np.sign, "gradient": np.sign, "constraints": np.sum}, "constraints belong in g"),
    ],
)
def test_wrong_oracles_are_named(oracles, message):
    with pytest.raises(InputError, match=message):
        dcbench.solve(DCProgram(np.sum, np.sum, [1, 2], **oracles))


@pytest.mark.parametrize("derivatives", [{}, {"jac": rosen_der}, {"jac": rosen_der, "hess": rosen_hess}])
def test_scipy_minimize_accepts_ipdca(derivatives):
    path = []
    found = minimize(rosen, [-1.2, 1], method=dcbench.ipdca, callback=path.append, **derivatives)
    assert found.success
    assert found.x == pytest.approx([1, 1], abs=1e-5)
    assert len(path) >= found.nit > 5


@pytest.mark.parametrize(
    ("bounds", "constraints"),
    [
        (
            [(1, 5)] * 4,
            [{"type": "ineq", "fun": lambda x: x.prod() - 25}, {"type": "eq", "fun": lambda x: x @ x - 40}],
        ),
        (
            Bounds(1, 5),
            [
                NonlinearConstraint(lambda x: [x.prod(), x @ x], [25, 40], [np.inf, 40]),
                LinearConstraint([1, 1, 1, 1], ub=99),
            ],
        ),
    ],
)
def test_scipy_constraints_on_hock_schittkowski_71(bounds, constraints):
    def objective(x, weight):
        return x[0] * x[3] * x[:3].sum() + weight * x[2]

    found = minimize(objective, [1, 5, 5, 1], (1.0,), dcbench.ipdca, bounds=bounds, constraints=constraints)
    assert found.success
    assert found.fun == pytest.approx(17.0140173)


def test_scipy_success_is_the_verifiers_word():
    assert not minimize(rosen, [-1.2, 1], method=dcbench.ipdca, options={"maxiter": 2}).success
