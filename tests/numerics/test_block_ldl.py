import numpy as np
import pytest
import scipy.sparse as sp

from dcbench.numerics.block_ldl import BlockLDL
from dcbench.numerics.block_pattern import find_panels
from dcbench.numerics.factorisers import choose_factoriser
from dcbench.numerics.kkt import KKTSystem
from dcbench.numerics.ldl import SparseLDL


def chain(seed, elements=12, border=False, indefinite=False):
    """Elements of unequal size in a row. Each point has three variables and a row of its own."""
    rng = np.random.default_rng(seed)
    counts = rng.integers(4, 7, elements)
    points, long_rows = counts.sum(), 6 * elements + 8
    coupling = np.zeros((long_rows, 3 * points))
    for element, (first, count) in enumerate(zip(np.cumsum(counts) - counts, counts, strict=True)):
        rows = rng.integers(12, 15)
        coupling[6 * element : 6 * element + rows, 3 * first : 3 * (first + count)] = rng.normal(
            size=(rows, 3 * count)
        )
    roots = rng.normal(size=(points, 3, 3))
    hessian = sp.block_diag(
        roots @ roots.transpose(0, 2, 1) + (-0.5 if indefinite else 0.5) * np.eye(3)
    ).toarray()
    jacobian = np.vstack([coupling, sp.block_diag(rng.normal(size=(points, 1, 3))).toarray()])
    if border:
        edge = 0.1 * rng.normal(size=(3 * points, 1))
        hessian = np.block([[hessian, edge], [edge.T, 50.0]])
        jacobian = np.c_[jacobian, rng.normal(size=len(jacobian))]
    return sp.csr_array(hessian), sp.csr_array(jacobian)


def agrees_with_dense(factoriser, hessian, jacobian):
    (m, n), rng = jacobian.shape, np.random.default_rng(0)
    diagonal, rhs = np.r_[np.zeros(n), -rng.uniform(0.1, 1, m)], rng.normal(size=n + m)
    matrix = sp.block_array([[hessian, jacobian.T], [jacobian, None]]).toarray() + np.diag(diagonal)
    factoriser.load(hessian, jacobian)
    assert factoriser.factorise(diagonal) == (np.linalg.eigvalsh(matrix) < 0).sum()
    np.testing.assert_allclose(factoriser.solve(rhs), np.linalg.solve(matrix, rhs), rtol=1e-6, atol=1e-7)


@pytest.mark.parametrize("border", [False, True])
@pytest.mark.parametrize("indefinite", [False, True])
@pytest.mark.parametrize("seed", range(3))
def test_inertia_and_solution_match_dense_algebra(seed, border, indefinite):
    hessian, jacobian = chain(seed, border=border, indefinite=indefinite)
    panels = find_panels(hessian, jacobian)
    assert (panels.kept < hessian.shape[0]).sum() == border
    agrees_with_dense(BlockLDL(hessian, jacobian, panels), hessian, jacobian)


def test_follows_a_change_of_pattern():
    hessian, jacobian = chain(0)
    factoriser = BlockLDL(hessian, jacobian, find_panels(hessian, jacobian))
    agrees_with_dense(factoriser, sp.diags_array(hessian.diagonal()), jacobian)
    linked = sp.csr_array(hessian + sp.diags_array([0.1, 0.1], offsets=[-1, 1], shape=hessian.shape))
    assert find_panels(linked, jacobian) is None
    agrees_with_dense(factoriser, linked, jacobian)


def test_refinement_takes_out_the_pivot_of_a_variable_without_curvature():
    hessian, jacobian = chain(1, elements=40)
    curved = sp.diags_array(1.0 * (np.arange(hessian.shape[0]) % 15 > 0))
    hessian = sp.csr_array(curved @ hessian @ curved)
    system = KKTSystem(hessian, jacobian, BlockLDL(hessian, jacobian, find_panels(hessian, jacobian)))
    assert system.factorise(0.0, 0.1)
    x, y = system.solve(np.ones(hessian.shape[0]), np.ones(jacobian.shape[0]))
    np.testing.assert_allclose(hessian @ x + y @ jacobian, 1, atol=1e-7)
    np.testing.assert_allclose(jacobian @ x - 0.1 * y, 1, atol=1e-7)


def test_is_chosen_for_elements_and_for_nothing_else():
    assert isinstance(choose_factoriser(*chain(0, elements=60)), BlockLDL)
    scattered = sp.random_array((600, 1000), density=0.03, rng=0)
    for jacobian in (scattered, sp.vstack([scattered, sp.eye_array(1000)]), sp.eye_array(500, 1000)):
        chosen = choose_factoriser(sp.eye_array(1000, format="csr"), sp.csr_array(jacobian))
        assert isinstance(chosen, SparseLDL)
