"""The programs of Akoa 2005, sections 8.3 and 8.4, for a limit or shakedown analysis.

All are free of units. Stresses are counted in yield stresses, and each equilibrium row has entries of size 1.
The load factor is counted so that the multiplier of a yielding point is near 1 on any mesh: were the
multipliers to add up to 1, a solver's tolerance would mean less on each finer mesh.
"""

from abc import abstractmethod
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy.sparse as sp

from dcbench.axes.formulations.base import Formulated, Formulation
from dcbench.model.arrays import Matrix, Vector
from dcbench.model.problem import Problem
from dcbench.model.shakedown import COMPONENTS, DEVIATOR, Shakedown
from dcbench.model.yield_program import YieldProgram

#: Turns a stress into u, in the unit ball if the point does not yield, and the free x = xx + zz.
TO_BALL = np.vstack([DEVIATOR, [1, 0, 1, 0, 0, 0]])
#: A nodal load this small beside the largest is what rounding left of a zero.
ROUNDING = 1e-10


class _Scaled:
    """A problem's data without units, for variables whose last is t = load factor / `unit`."""

    def __init__(self, problem: Shakedown, unit: float) -> None:
        self.points, self.size, self.vertices = problem.points, problem.n - 1, problem.vertices
        self.unit = unit
        self.stress_scale = np.repeat(problem.yield_stress, COMPONENTS)
        rows, columns = sp.diags_array(1 / problem.force_scale), sp.diags_array(self.stress_scale)
        self.equilibrium = rows @ problem.equilibrium @ columns
        self.elastic = self.unit * problem.elastic.reshape(problem.vertices, -1) / self.stress_scale

    def at_each_point(self, block: Vector) -> Matrix:
        return sp.kron(sp.eye_array(self.points), sp.csr_array(block), format="csr")

    @cached_property
    def deviator(self) -> Matrix:
        return self.at_each_point(DEVIATOR)

    def yield_rows(self, of_stress: Matrix, elastic: Vector) -> Matrix:
        """The deviators, at each vertex, of variables that give `of_stress` plus t times `elastic`."""
        return sp.block_array([[of_stress, _column(self.deviator @ stress)] for stress in elastic])

    def nodal_load(self) -> Vector:
        """w = C beta at the first vertex."""
        load = self.equilibrium @ self.elastic[0]
        return np.where(np.abs(load) > ROUNDING * np.abs(load).max(), load, 0.0)


def _column(values: Vector) -> Matrix:
    return sp.csr_array(values[:, None])


@dataclass(frozen=True)
class _Written:
    """A program's rows, and the linear maps between its variables and the scaled (X, t)."""

    A: Matrix
    G: Matrix
    to_residual: Matrix
    from_residual: Matrix


@dataclass(frozen=True, kw_only=True)
class _OfShakedown(Formulation):
    #: False leaves the load factor itself as the last variable, as the thesis does.
    scale_load: bool = True

    def yields(self, kind: type[Problem]) -> type[Problem] | None:
        return YieldProgram if issubclass(kind, Shakedown) else None

    @abstractmethod
    def write(self, data: _Scaled) -> _Written:
        """The equilibrium rows come first in A."""

    def apply(self, problem: Shakedown) -> Formulated:
        data = _Scaled(problem, problem.elastic_factor / problem.points if self.scale_load else 1.0)
        written, units = self.write(data), np.r_[data.stress_scale, data.unit]
        program, forth, back = YieldProgram(written.A, written.G), written.from_residual, written.to_residual

        def multipliers(of_program: Vector) -> Vector:
            forces = of_program[: problem.freedoms] / problem.force_scale
            return np.r_[forces, of_program[program.equations :]] * units[-1]

        return Formulated(
            program,
            recover=lambda z: units * (back @ z),
            lift=lambda x: forth @ (x / units),
            sign=-data.unit,
            recover_multipliers=multipliers,
        )


@dataclass(frozen=True, kw_only=True)
class Residual(_OfShakedown):
    """(M), which is (8.15): the variables are the residual stresses X."""

    def write(self, data: _Scaled) -> _Written:
        same = sp.eye_array(data.size + 1, format="csr")
        A = sp.hstack([data.equilibrium, _column(np.zeros(data.equilibrium.shape[0]))], format="csr")
        return _Written(A, data.yield_rows(data.deviator, data.elastic), same, same)


@dataclass(frozen=True, kw_only=True)
class Original(_OfShakedown):
    """(P): the variables are X, then the total stresses at each vertex, tied to X by equations."""

    def write(self, data: _Scaled) -> _Written:
        totals, elastic = data.vertices * data.size, _column(data.elastic.ravel())
        repeated = sp.vstack([sp.eye_array(data.size)] * data.vertices)
        A = sp.block_array([[data.equilibrium, None, None], [-repeated, sp.eye_array(totals), -elastic]])
        every = sp.eye_array(data.size + totals + 1, format="csr")
        G = sp.block_diag([data.deviator] * data.vertices) @ every[data.size : -1]
        forth = sp.block_array(
            [[sp.eye_array(data.size), None], [repeated, elastic], [None, sp.eye_array(1)]]
        )
        return _Written(A, G, every[np.r_[: data.size, -1]], forth)


@dataclass(frozen=True, kw_only=True)
class Total(_OfShakedown):
    """Remark 8.4.1: the variables are the total stresses at the first vertex."""

    def basis(self) -> tuple[Vector, Vector]:
        """The maps from a point's stress to its variables, and from those to its deviator."""
        return np.eye(COMPONENTS), DEVIATOR

    def write(self, data: _Scaled) -> _Written:
        block, deviator = self.basis()
        to_variables, to_stress = data.at_each_point(block), data.at_each_point(np.linalg.inv(block))
        first, one = _column(data.elastic[0]), sp.eye_array(1)
        return _Written(
            sp.hstack([data.equilibrium @ to_stress, _column(-data.nodal_load())], format="csr"),
            data.yield_rows(data.at_each_point(deviator), data.elastic - data.elastic[0]),
            sp.block_array([[to_stress, -first], [None, one]], format="csr"),
            sp.block_array([[to_variables, to_variables @ first], [None, one]], format="csr"),
        )


@dataclass(frozen=True, kw_only=True)
class Reduced(Total):
    """(PM): those total stresses as (u, x), which makes the first vertex's yield condition |u| <= 1."""

    def basis(self) -> tuple[Vector, Vector]:
        return TO_BALL, np.eye(len(DEVIATOR), COMPONENTS)
