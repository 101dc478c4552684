"""Programs stated as a difference g - h of two convex functions."""

from collections.abc import Callable
from typing import Any, ClassVar

import numpy as np

from dcbench.model.arrays import Vector, as_bounds, as_vector
from dcbench.model.errors import require
from dcbench.model.nonlinear import NonlinearProgram
from dcbench.model.problem import Problem

Oracle = Callable[[Vector], Any]


class DCProgram(Problem):
    """Minimise g(x) - h(x) from `start`. It comes in two forms.

    `DCProgram(g, h, start, constraints, row_lower, row_upper, lower, upper)` traces g, h and the constraints
    with CasADi, and is then a `NonlinearProgram` whose decomposition `given` is g - h.

    `DCProgram(g, h, start, subgradient=..., subproblem=...)` calls plain functions, which may be nonsmooth:
    `subgradient(x)` of h, and either `subproblem(y)`, a minimiser of g(x) - y'x, or `gradient(x)` of g.
    """

    def __new__(cls, *arguments: Any, **options: Any) -> "DCProgram":
        if cls is not DCProgram:
            return super().__new__(cls)
        has_oracles = any(options.get(name) for name in ("subgradient", "subproblem", "gradient"))
        return super().__new__(OracleDCProgram if has_oracles else SmoothDCProgram)


class SmoothDCProgram(NonlinearProgram, DCProgram):
    kind: ClassVar[str] = "smooth_dc"

    def __init__(
        self,
        g: Oracle,
        h: Oracle,
        start: Any,
        constraints: Oracle | None = None,
        row_lower: Any = None,
        row_upper: Any = None,
        lower: Any = None,
        upper: Any = None,
        *,
        A: Any = None,
        name: str = "",
    ) -> None:
        require(callable(g) and callable(h), "g and h must be functions of a vector")
        sides = row_lower, row_upper, lower, upper
        super().__init__(lambda x: g(x) - h(x), start, constraints, *sides, A=A, concave=h, name=name)


class OracleDCProgram(DCProgram):
    """Constraints other than bounds belong to g: it is infinite outside them, and `subproblem` keeps them."""

    kind: ClassVar[str] = "dc"
    start: Vector

    def __init__(
        self,
        g: Oracle,
        h: Oracle,
        start: Any,
        *,
        subgradient: Oracle | None = None,
        subproblem: Oracle | None = None,
        gradient: Oracle | None = None,
        lower: Any = None,
        upper: Any = None,
        name: str = "",
        **traced_only: Any,
    ) -> None:
        rule = "with callables, constraints belong in g and its subproblem"
        require(not traced_only, f"DCProgram does not take {', '.join(traced_only)} here: {rule}")
        require(callable(g) and callable(h), "g and h must be functions of a vector")
        require(callable(subgradient), "subgradient must be a function that gives a subgradient of h")
        require(callable(subproblem) or callable(gradient), "give subproblem(y) or gradient(x), for g")
        self.g, self.h, self.name = g, h, name
        self._oracles = {"subgradient": subgradient, "subproblem": subproblem, "gradient": gradient}
        self.start = as_vector("start", start)
        self.n = self.start.size
        require(self.n > 0, "start is empty: a problem needs at least one variable")
        self.lower, self.upper = as_bounds(("lower", "upper"), lower, upper, self.n)

    def objective(self, x: Vector) -> float:
        return float(self.g(np.array(x))) - float(self.h(np.array(x)))

    def box(self) -> tuple[Vector, Vector]:
        return self.lower, self.upper

    def has(self, oracle: str) -> bool:
        return self._oracles[oracle] is not None

    def ask(self, oracle: str, argument: Vector) -> Vector:
        """The checked answer of `subgradient`, `subproblem` or `gradient`. It gets a copy to work on."""
        function: Any = self._oracles[oracle]
        return as_vector(f"the result of {oracle}", function(np.array(argument)), self.n)
