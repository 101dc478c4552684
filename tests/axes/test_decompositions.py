import numpy as np
import pytest
import scipy.sparse as sp

from dcbench import QuadraticProgram, catalog
from dcbench.numerics.matrices import dense


@pytest.mark.parametrize("name", ["shift", "projection", "spectral", "diagonal"])
@pytest.mark.parametrize("stored", [np.asarray, sp.csr_array])
def test_both_parts_are_convex_and_differ_by_the_objective(name, stored):
    half = np.random.default_rng(0).standard_normal((8, 8))
    split = catalog.choose("decomposition", name).component.split(
        QuadraticProgram(stored(half + half.T), [0] * 8)
    )
    convex, concave = dense(split.convex), dense(split.concave)
    assert convex - concave == pytest.approx(half + half.T)
    assert np.linalg.eigvalsh(convex)[0] > 9e-4
    assert np.linalg.eigvalsh(concave)[0] > -1e-10
