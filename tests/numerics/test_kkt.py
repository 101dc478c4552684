import numpy as np
import pytest
import scipy.sparse as sp

from dcbench.numerics.eigen import least_eigenvalue
from dcbench.numerics.kkt import KKTSystem
from dcbench.numerics.ldl import DenseLDL, SparseLDL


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
