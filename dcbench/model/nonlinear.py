"""Nonlinear programs, with exact sparse derivatives from CasADi."""

from functools import cached_property
from typing import Any, ClassVar, Self

import casadi
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector, as_bounds, as_matrix, as_vector
from dcbench.model.errors import require
from dcbench.model.problem import SmoothProgram
from dcbench.model.tracing import Compiled, CompiledMatrix, as_expression, constant_matrix

#: Up to this many variables and rows together, derivatives are arrays: SciPy's overhead would dominate.
LARGEST_DENSE = 100


class NonlinearProgram(SmoothProgram):
    """Optimise objective(x) over row_lower <= Ax + constraints(x) <= row_upper, lower <= x <= upper.

    `objective`, `constraints` and `concave` are Python functions of a vector, which are traced once, or
    CasADi expressions in the symbols `variables`. `A` is optional: a large linear part is quicker as a
    matrix. `concave` is h in a decomposition g - h of the minimised objective, for the decomposition `given`.
    """

    kind: ClassVar[str] = "nonlinear"
    start: Vector

    def __init__(
        self,
        objective: Any,
        start: Any,
        constraints: Any = None,
        row_lower: Any = None,
        row_upper: Any = None,
        lower: Any = None,
        upper: Any = None,
        sense: str = "min",
        *,
        A: Any = None,
        variables: Any = None,
        concave: Any = None,
        name: str = "",
    ) -> None:
        require(sense in ("min", "max"), f"sense must be 'min' or 'max', not {sense!r}")
        self.start = as_vector("start", start)
        self.n, self.sense, self.name = self.start.size, sense, name
        require(self.n > 0, "start is empty: a problem needs at least one variable")
        self.variables = x = casadi.SX.sym("x", self.n) if variables is None else variables
        symbolic = isinstance(x, casadi.SX | casadi.MX) and x.is_valid_input() and x.is_column()
        require(symbolic, "variables must be a column of CasADi symbols")
        require(x.numel() == self.n, f"start has {self.n} entries but there are {x.numel()} variables")
        self._objective = self._scalar("objective", objective)
        #: The expression of h, if one was given.
        self.concave = None if concave is None else self._scalar("concave", concave)
        self._set_rows(constraints, A)
        has_sides = row_lower is not None or row_upper is not None
        require(has_sides or self.m == 0, "constraints need row_lower, row_upper or both")
        has_rows = constraints is not None or A is not None
        require(has_rows or not has_sides, "row_lower and row_upper need constraints")
        self.row_lower, self.row_upper = as_bounds(("row_lower", "row_upper"), row_lower, row_upper, self.m)
        self.lower, self.upper = as_bounds(("lower", "upper"), lower, upper, self.n)
        self._multipliers = type(x).sym("multipliers", self.m)

    def _scalar(self, name: str, given: Any) -> Any:
        expression = as_expression(name, given, self.variables)
        require(expression.numel() == 1, f"{name} must give one number, not {expression.numel()}")
        return expression

    def _set_rows(self, constraints: Any, A: Any) -> None:
        symbols = type(self.variables)
        curved = as_expression("constraints", [] if constraints is None else constraints, self.variables)
        self._linear = as_matrix("A", sp.csr_array((curved.numel(), self.n)) if A is None else A)
        self.m, columns = self._linear.shape
        require(columns == self.n, f"A has {columns} columns but start has {self.n} entries")
        self._curved = symbols.zeros(self.m) if constraints is None else curved
        require(self._curved.numel() == self.m, f"A has {self.m} rows but constraints gives {curved.numel()}")

    def objective(self, x: Vector) -> float:
        return float(self._compiled_objective(x)[0])

    def gradient(self, x: Vector) -> Vector:
        return self._compiled_gradient(x)

    def constraints(self, x: Vector) -> Vector:
        return self._compiled_rows(x)

    def jacobian(self, x: Vector) -> Matrix:
        return self._compiled_jacobian(x)

    def hessian(self, x: Vector, multipliers: Vector) -> Matrix:
        return self._compiled_hessian(x, multipliers)

    def concave_gradient(self, x: Vector) -> Vector:
        return self._compiled_concave[0](x)

    def concave_hessian(self, x: Vector) -> Matrix:
        return self._compiled_concave[1](x)

    def is_quadratic(self) -> bool:
        """Whether the rows are linear and the objective has a constant Hessian."""
        x = self.variables
        return casadi.is_linear(self._curved, x) and casadi.is_quadratic(self._objective, x)

    def minimised(self) -> Self:
        return self if self.sense == "min" else self._negated

    def casadi_model(self) -> tuple[dict[str, Any], dict[str, Any]]:
        """The program and the options for `casadi.nlpsol`. They keep the linear part from being traced."""
        x, none = self.variables, type(self.variables).sym("p", 0)
        jacobian = casadi.Function("jac_g", [x, none], [self._rows, self._jacobian])
        return {"x": x, "f": self._objective, "g": self._rows}, {"jac_g": jacobian}

    def __getstate__(self) -> dict[str, Any]:
        """Everything but what is derived on first use."""
        derived = (name for name in vars(self) if isinstance(getattr(type(self), name, 0), cached_property))
        return {name: getattr(self, name) for name in vars(self).keys() - derived}

    @cached_property
    def _negated(self) -> Self:
        negated = object.__new__(type(self))
        vars(negated).update(self.__getstate__(), _objective=-self._objective, sense="min")
        return negated

    @cached_property
    def _rows(self) -> Any:
        return casadi.densify(casadi.mtimes(constant_matrix(self._linear), self.variables) + self._curved)

    @cached_property
    def _jacobian(self) -> Any:
        return casadi.jacobian(self._curved, self.variables) + constant_matrix(self._linear)

    @cached_property
    def _compiled_objective(self) -> Compiled:
        return Compiled([self.variables], self._objective)

    @cached_property
    def _compiled_gradient(self) -> Compiled:
        return self._slope(self._objective)

    @cached_property
    def _compiled_rows(self) -> Compiled:
        return Compiled([self.variables], self._rows)

    @cached_property
    def _compiled_jacobian(self) -> CompiledMatrix:
        return self._matrix([self.variables], self._jacobian)

    @cached_property
    def _compiled_hessian(self) -> CompiledMatrix:
        lagrangian = self._objective - casadi.dot(self._multipliers, self._curved)
        curvature = casadi.hessian(lagrangian, self.variables)[0]
        return self._matrix([self.variables, self._multipliers], curvature)

    @cached_property
    def _compiled_concave(self) -> tuple[Compiled, CompiledMatrix]:
        require(self.concave is not None, "the decomposition 'given' needs NonlinearProgram(concave=...)")
        curvature = casadi.hessian(self.concave, self.variables)[0]
        return self._slope(self.concave), self._matrix([self.variables], curvature)

    def _slope(self, expression: Any) -> Compiled:
        return Compiled([self.variables], casadi.densify(casadi.gradient(expression, self.variables)))

    def _matrix(self, inputs: list[Any], expression: Any) -> CompiledMatrix:
        return CompiledMatrix(inputs, expression, dense=self.n + self.m <= LARGEST_DENSE)
