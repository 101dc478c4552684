"""IPDCA's first iterate, from a start that may lie anywhere."""

import numpy as np

from dcbench.model.arrays import Vector, largest
from dcbench.model.quadratic import QuadraticProgram
from dcbench.numerics.eigen import gershgorin_margins
from dcbench.solvers.interior.standard_form import Iterate, StandardForm

BALANCED_DUAL = 0.01
#: A box wider than this stands for no bounds.
WIDEST_BOX = 1e4


def pushed(form: StandardForm, start: Vector, margins: Vector | float) -> Vector:
    """The start with each variable and slack at least its margin, or a quarter of its box, from a bound."""
    margins = np.minimum(margins, (form.upper - form.lower) / 4)
    low, high = form.lower + margins, form.upper - margins
    x = form.point(np.clip(start[form.free], low[: form.n], high[: form.n]))
    return form.inside(np.clip(form.variables(x), low, high))


def convexifying_dual(form: StandardForm) -> float:
    """A multiplier with which the barrier of a box outweighs a quadratic program's negative curvature."""
    if not isinstance(form.program, QuadraticProgram):
        return 0.0
    widths = (form.upper - form.lower)[: form.n]
    lacking = -form.scale * gershgorin_margins(form.program.Q)[form.free]
    return 2 * float((lacking * widths).max(initial=0.0, where=widths <= WIDEST_BOX))


def uniform(form: StandardForm, start: Vector, push: float, least_dual: float) -> Iterate:
    """Equal multipliers, of the gradient's size at least."""
    v = pushed(form, start, push)
    duals = np.full(form.distances(v).size, max(1.0, largest(form.gradient(v)), least_dual))
    return Iterate(v, form.first_multipliers(duals), duals)


def balanced(form: StandardForm, start: Vector, push: float) -> Iterate:
    """Measures the push in the rows that a variable enters, and makes the multipliers small and centred."""
    reach = np.ones(form.lower.size)
    reach[: form.n] = np.maximum(1.0, (np.ones(form.m) @ abs(form.program.jacobian(start)))[form.free])
    v = pushed(form, start, push / reach)
    size = BALANCED_DUAL * max(1.0, largest(form.gradient(v)))
    duals = size * np.maximum(1.0, push / form.distances(v))
    return Iterate(v, form.first_multipliers(duals), duals)
