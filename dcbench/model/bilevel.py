"""Linear bilevel programs."""

from copy import copy
from dataclasses import replace
from numbers import Integral
from typing import Any, ClassVar, Self

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector, as_bounds, as_matrix, as_vector, frozen, largest
from dcbench.model.errors import require
from dcbench.model.polygon import corners, edges_facing, part_within
from dcbench.model.problem import LinearlyConstrained, Polyhedron


def _rows(prefix: str, A: Any, lower: Any, upper: Any, n: int) -> tuple[Matrix, Vector, Vector]:
    name, sides = f"{prefix}A", (f"{prefix}row_lower", f"{prefix}row_upper")
    has_sides = lower is not None or upper is not None
    require(A is not None or not has_sides, f"{sides[0]} and {sides[1]} need the matrix {name}")
    matrix = sp.csr_array(as_matrix(name, sp.csr_array((0, n)) if A is None else A))
    m, columns = matrix.shape
    require(columns == n, f"{name} has {columns} columns but c has {n} entries")
    require(has_sides or m == 0, f"{name} needs {sides[0]}, {sides[1]} or both")
    return matrix, *as_bounds(sides, lower, upper, m)


class BilevelProgram(LinearlyConstrained):
    """An optimistic linear bilevel program in z = (x, y), where x is the first `n_leader` entries.

    The follower sees x and optimises follower_c'z over y, within the bounds on y and
    row_lower <= Az <= row_upper. The leader optimises c'z over those replies, within the bounds on x and
    leader_row_lower <= (leader_A)z <= leader_row_upper, which the follower does not see.
    `follower_sense` is `sense` unless it is given. A bound left out is infinite.

    The attributes `A`, `row_lower` and `row_upper` hold the follower's `m_follower` rows, then the leader's.
    """

    kind: ClassVar[str] = "bilevel"

    def __init__(
        self,
        c: Any,
        follower_c: Any,
        n_leader: int,
        A: Any = None,
        row_lower: Any = None,
        row_upper: Any = None,
        lower: Any = None,
        upper: Any = None,
        sense: str = "min",
        *,
        follower_sense: str | None = None,
        leader_A: Any = None,
        leader_row_lower: Any = None,
        leader_row_upper: Any = None,
        start: Any = None,
        name: str = "",
    ) -> None:
        self.sense, self.follower_sense = sense, sense if follower_sense is None else follower_sense
        for key in ("sense", "follower_sense"):
            value = getattr(self, key)
            require(value in ("min", "max"), f"{key} must be 'min' or 'max', not {value!r}")
        self.c = as_vector("c", c)
        self.n = n = self.c.size
        self.follower_c = as_vector("follower_c", follower_c, n)
        require(
            isinstance(n_leader, Integral) and 0 <= n_leader < n,
            f"n_leader must be a whole number from 0 to {n - 1}, not {n_leader!r}",
        )
        self.n_leader = int(n_leader)
        own = _rows("", A, row_lower, row_upper, n)
        coupling = _rows("leader_", leader_A, leader_row_lower, leader_row_upper, n)
        self.A = as_matrix("A", sp.vstack([own[0], coupling[0]], format="csr"))
        self.row_lower, self.row_upper = (frozen(np.r_[own[i], coupling[i]]) for i in (1, 2))
        self.m, self.m_follower = self.A.shape[0], own[0].shape[0]
        self.lower, self.upper = as_bounds(("lower", "upper"), lower, upper, n)
        self.start = None if start is None else as_vector("start", start, n)
        self.name = name

    def objective(self, x: Vector) -> float:
        return float(self.c @ x)

    @property
    def follower_cost(self) -> Vector:
        """The coefficients of y in what the follower minimises."""
        return self.follower_c[self.n_leader :] * (1 if self.follower_sense == "min" else -1)

    def follower_region(self, x: Vector) -> Polyhedron:
        """The y that the follower may choose once the leader has played the first entries of `x`."""
        k, m = self.n_leader, self.m_follower
        taken = self.A[:m, :k] @ x[:k]
        sides = self.row_lower[:m] - taken, self.row_upper[:m] - taken
        return Polyhedron(self.A[:m, k:], *sides, self.lower[k:], self.upper[k:])

    def minimised(self) -> Self:
        if self.sense == "min":
            return self
        negated = copy(self)
        negated.c, negated.sense = frozen(-self.c), "min"
        return negated

    def portrait(self, x: Vector) -> dict[str, Vector]:
        """With one variable at each level: both levels' polygons, and the follower's best replies."""
        if (self.n, self.n_leader) != (2, 1):
            return {}
        sides, own = np.r_[self.row_lower, self.row_upper, self.lower, self.upper, x], slice(self.m_follower)
        reach = np.full(2, 2 * (1 + largest(sides[np.isfinite(sides)])))
        seen = replace(
            self.region, A=self.A[own], row_lower=self.row_lower[own], row_upper=self.row_upper[own]
        )
        followers = corners(seen, -reach, reach)
        replies = edges_facing(followers, -self.follower_cost[0])
        allowed = [part_within(edge, self.region) for edge in replies]
        return {
            "region": corners(self.region, -reach, reach),
            "follower_region": followers,
            "replies": replies,
            "inducible": np.array([edge for edge in allowed if edge is not None]).reshape(-1, 2, 2),
        }
