"""The single-level form of a bilevel program."""

from dataclasses import dataclass

from dcbench.axes.formulations.base import Formulated, Formulation
from dcbench.model.bilevel import BilevelProgram
from dcbench.model.bilevel_kkt import BilevelKKT
from dcbench.model.problem import Problem


@dataclass(frozen=True, kw_only=True)
class FollowerKKT(Formulation):
    """The follower's problem gives way to its KKT conditions: Anzi 2009, (4.8)."""

    def yields(self, kind: type[Problem]) -> type[Problem] | None:
        return BilevelKKT if issubclass(kind, BilevelProgram) else None

    def apply(self, problem: BilevelProgram) -> Formulated:
        program = BilevelKKT(problem.minimised())
        return Formulated(program, program.recover, program.lift, 1.0 if problem.sense == "min" else -1.0)
