from dataclasses import replace

import numpy as np
import pytest

import dcbench
from dcbench.families.structures import solids
from dcbench.families.structures.elasticity import Discretisation
from dcbench.model.shakedown import von_mises


def test_the_tube_has_the_elastic_stresses_of_lame():
    mesh = Discretisation(solids.tube(72, 0.5))
    (stresses,) = mesh.elastic_stresses(0.3)
    # The sum of the normal stresses in the plane is uniform, and plane strain gives the third.
    np.testing.assert_allclose(stresses[:, 0] + stresses[:, 1], 2 / 3, rtol=1e-3)
    np.testing.assert_allclose(stresses[:, 2], 0.3 * 2 / 3, rtol=1e-3)
    radius = np.linalg.norm(mesh.outlines().mean(axis=1), axis=1)
    np.testing.assert_allclose(von_mises(stresses), np.hypot(np.sqrt(3) / radius**2, 0.4) / 3, rtol=0.02)


def test_equal_tension_all_round_a_small_hole_is_doubled_at_its_rim():
    problem = dcbench.problem("shakedown", elements=200, hole=0.05, angle=45)
    assert 1.8 < 1 / problem.elastic_factor < 2.02  # the nearest Gauss point is not on the rim


def test_the_plate_is_symmetric_in_its_two_loads():
    along_x, along_y = Discretisation(solids.plate(18, 0.2)).elastic_stresses(0.3)
    np.testing.assert_allclose(np.sort(along_x[:, 0]), np.sort(along_y[:, 1]), atol=1e-7)


@pytest.mark.parametrize("elements", [4, 72, 800, 1200, 4000])
def test_the_printed_sizes_have_meshes_of_even_proportions(elements):
    outwards, around, layers = solids.divisions(elements)
    assert outwards * around * layers == elements and 1 <= around / outwards <= 3


@pytest.mark.parametrize(
    ("options", "vertices"),
    [({}, 2), ({"angle": 30}, 4), ({"angle": 90, "least": -1}, 2), ({"structure": "tube"}, 2)],
)
def test_the_load_domain_has_distinct_vertices(options, vertices):
    problem = dcbench.problem("shakedown", elements=4, analysis="shakedown", **options)
    assert (problem.n, problem.vertices) == (193, vertices)


@pytest.mark.parametrize("kept", [0, 1, 2])
def test_too_few_supports_are_refused(kept):
    mesh = Discretisation(replace(solids.plate(8, 0.2), supports=solids.SYMMETRIES[:kept]))
    with pytest.raises(dcbench.InputError, match="no supports, or too few"):
        mesh.elastic_stresses(0.3)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"load": 0}, "load is zero"),
        ({"elements": 7}, "even number"),
        ({"structure": "tube", "angle": 10}, "no angle"),
        ({"least": -1}, "needs analysis"),
        ({"hole": 1}, "hole must be"),
        ({"poisson": 0.5}, "poisson must be"),
    ],
)
def test_wrong_options_are_refused(options, cause):
    with pytest.raises(dcbench.InputError, match=cause):
        dcbench.problem("shakedown", **options)
