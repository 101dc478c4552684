"""A start in the follower's multipliers."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from dcbench.axes.formulations.base import Formulated
from dcbench.axes.starts.base import Start
from dcbench.model.arrays import Vector, as_vector
from dcbench.model.bilevel_kkt import BilevelKKT
from dcbench.model.errors import require
from dcbench.model.problem import Problem
from dcbench.numerics.linear_program import WarmLP


@dataclass(frozen=True, kw_only=True)
class Multipliers(Start):
    """`s` = (0, v, u), with a zero for each of the leader's variables, as in Anzi 2009, section 4.4.1.

    Without `s`, it is the vertex of the follower's dual polyhedron with the least sum.
    """

    accepts: ClassVar[tuple[type[Problem], ...]] = (BilevelKKT,)
    s: tuple[float, ...] | None = None

    def point(self, formulated: Formulated, rng: np.random.Generator) -> Vector:
        program = formulated.program
        assert isinstance(program, BilevelKKT)
        if self.s is None:
            duals = WarmLP(program.dual).solve(np.ones(program.partners.size)).x
        else:
            s = as_vector("s", self.s, program.n_leader + program.partners.size)
            require(
                not s[: program.n_leader].any(), "s must begin with a zero for each of the leader's variables"
            )
            duals = s[program.n_leader :]
        return np.r_[np.zeros(program.n_primal), duals]
