"""Chooses how to factorise a KKT matrix, from its pattern."""

from dcbench.model.arrays import Matrix
from dcbench.numerics.block_ldl import BlockLDL
from dcbench.numerics.block_pattern import find_panels
from dcbench.numerics.ldl import DenseLDL, Factoriser, SparseLDL
from dcbench.numerics.matrices import nonzeros

ALWAYS_DENSE_ORDER = 100
DENSE_SHARE = 0.1


def is_dense_work(hessian: Matrix, jacobian: Matrix) -> bool:
    order = sum(jacobian.shape)
    return order <= ALWAYS_DENSE_ORDER or nonzeros(hessian) + 2 * nonzeros(jacobian) > DENSE_SHARE * order**2


def choose_factoriser(hessian: Matrix, jacobian: Matrix) -> Factoriser:
    if is_dense_work(hessian, jacobian):
        return DenseLDL()
    panels = find_panels(hessian, jacobian)
    return BlockLDL(hessian, jacobian, panels) if panels else SparseLDL()
