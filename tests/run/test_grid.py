import pytest

from dcbench.run.config import compose_config
from dcbench.run.grid import plan
from dcbench.run.settings import Settings, at_scale


def planned(*overrides):
    return plan(Settings.of(compose_config(overrides)))


def keys(*overrides):
    return {cell.key for cell in planned(*overrides).cells}


def test_an_ignored_axis_does_not_multiply_cells():
    grid = "grid.solver=[dca,nipa]", "grid.decomposition=[shift,spectral]", "grid.start=[zero,random]"
    cells = planned("problem=lcp", "formulation=qp2", *grid, "grid.seed=[0,1,2]").cells
    solvers = [cell.method.solver.name for cell in cells]
    assert (solvers.count("dca"), solvers.count("nipa")) == (2 * (1 + 3), 1 + 3)


def test_senseless_combinations_are_pruned_with_a_reason():
    result = planned("problem=lcp", "grid.solver=[dca,nipa]", "grid.formulation=[qp2,qp3]")
    assert len(result.cells) == 3
    assert result.pruned == {"the solver nipa does not apply to the formulation qp3": 1}


def test_a_random_family_draws_an_instance_for_each_seed():
    cells = planned("problem=random_lcp", "solver=dca", "seed=10", "grid.seed=[0,1]").cells
    assert [cell.instance.label for cell in cells] == ["monotone-10", "monotone-11"]


def test_a_lone_option_is_set_on_every_entry():
    cells = planned("problem=lcp", "problem.n=[5,6]", "grid.solver=[dca,bdca]", "solver.tolerance=1e-3").cells
    assert [cell.method.solver.component.tolerance for cell in cells] == [1e-3] * 4


def test_a_key_depends_on_content_and_not_on_order_or_spelling():
    base = keys("problem=lcp", "grid.solver=[dca,nipa]")
    assert base == keys(
        "problem=lcp", "problem.n=200", "grid.solver=[nipa,{name:dca,tolerance:1e-6}]", "seed=3"
    )
    assert len(base & keys("problem=lcp", "grid.solver=[nipa,{name:dca,tolerance:1e-7}]")) == 1
    assert not base & keys("problem=lcp", "problem.n=201", "grid.solver=[dca,nipa]")


@pytest.mark.parametrize(("scale", "expected"), [("smoke", [1]), ("default", [2]), ("full", [2, 3])])
def test_scales(scale, expected):
    assert at_scale([{"smoke": 1, "default": 2}, {"full": 3}], scale) == expected
