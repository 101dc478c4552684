import numpy as np
import pytest

import dcbench


@pytest.mark.parametrize(("rows", "best"), [({}, -6), ({"A": [[1, 1, 1]], "row_upper": 2}, -5)])
def test_a_binary_program_is_solved_with_or_without_rows(rows, best):
    result = dcbench.solve(dcbench.BinaryQuadraticProgram(np.zeros((3, 3)), [-1, -2, -3], **rows))
    assert (result.verified, result.objective) == (True, best)


@pytest.mark.parametrize(("curvature", "stage", "x"), [(2, "convex", 0.5), (-2, "general", 1)])
def test_a_quadratic_program_gets_a_solver_that_suits_its_curvature(curvature, stage, x):
    result = dcbench.solve(dcbench.QuadraticProgram([[curvature]], [-1], lower=0, upper=1))
    assert (result.verified, result.extras["stage"]) == (True, stage)
    assert result.x == pytest.approx([x], abs=1e-6)
