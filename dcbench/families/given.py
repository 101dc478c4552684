"""A problem that the caller has already built, as a family of one."""

from dataclasses import dataclass

from dcbench.families.base import Family
from dcbench.model.problem import Problem


@dataclass(frozen=True, kw_only=True)
class GivenProblem(Family):
    problem: Problem

    @property
    def label(self) -> str:
        return self.problem.name

    def build(self) -> Problem:
        return self.problem
