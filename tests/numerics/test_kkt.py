import numpy as np
import pytest
import scipy.sparse as sp

from dcbench.numerics.eigen import least_eigenvalue
from dcbench.numerics.kkt import KKTSystem
from dcbench.numerics.ldl import DenseLDL, SparseLDL
from dcbench.numerics.projected_cg import ProjectedCG


@pytest.mark.parametrize("factoriser", [DenseLDL, SparseLDL])
@pytest.mark.parametrize("seed", range(6))
def test_solution_and_inertia_agree_with_lapack(factoriser, seed):
    rng, n, m = np.random.default_rng(seed), 30, 10
    half = sp.random_array((n, n), density=0.1, rng=rng, data_sampler=rng.standard_normal)
    H, J = (
        (half + half.T).tocsr(),
        (sp.random_array((m, n), density=0.2, rng=rng) + sp.eye_array(m, n)).tocsr(),
    )
    shift, rhs = float(seed), rng.standard_normal(n + m)
    whole = sp.block_array(
        [[H + (shift + 0.1) * sp.eye_array(n), J.T], [J, -1e-3 * sp.eye_array(m)]]
    ).toarray()
    system = KKTSystem(H, J, factoriser())
    assert system.factorise(shift + 0.1, 1e-3) == ((np.linalg.eigvalsh(whole) < 0).sum() == m)
    assert np.concatenate(system.solve(rhs[:n], rhs[n:])) == pytest.approx(
        np.linalg.solve(whole, rhs), abs=1e-7
    )


@pytest.mark.parametrize("n", [10, 2000])
def test_least_eigenvalue_of_the_second_difference(n):
    matrix = sp.diags_array([-1.0, 1.0, -1.0], offsets=[-1, 0, 1], shape=(n, n), format="csr")
    assert least_eigenvalue(matrix) == pytest.approx(1 - 2 * np.cos(np.pi / (n + 1)), abs=1e-7)


@pytest.mark.parametrize("shift", [0.0, 10.0])
def test_conjugate_gradients_solve_the_system_or_report_negative_curvature(shift):
    rng, n, m = np.random.default_rng(0), 150, 40
    half = sp.random_array((n, n), density=0.03, rng=rng, data_sampler=rng.standard_normal)
    H, J = (
        (half + half.T).tocsr(),
        (sp.random_array((m, n), density=0.05, rng=rng) + sp.eye_array(m, n)).tocsr(),
    )
    dual, rhs = np.repeat([0.0, 0.5], m // 2), rng.standard_normal(n + m)
    whole = sp.block_array([[H + shift * sp.eye_array(n), J.T], [J, -sp.diags_array(dual)]]).toarray()
    system = ProjectedCG(H, J)
    assert system.factorise(np.full(n, shift), dual, (1e-11, 1e-11))
    solution = np.concatenate(system.solve(rhs[:n], rhs[n:], 1e-10))
    assert (system.deficit > 0) == ((np.linalg.eigvalsh(whole) < 0).sum() > m) == (shift == 0)
    if shift:
        assert solution == pytest.approx(np.linalg.solve(whole, rhs), abs=1e-7)
