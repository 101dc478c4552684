"""Makes a problem of arrays by their names, which may be ours or those of quadprog, OSQP or qpsolvers."""

import math
from typing import Any

import numpy as np
import scipy.sparse as sp

from dcbench.formats.limits import check_size
from dcbench.formats.numbers import INFINITE_BOUND, quoted
from dcbench.formats.numpy_files import text_of
from dcbench.model.arrays import Matrix, Vector, as_bounds, as_matrix, as_vector, largest
from dcbench.model.errors import InputError, require
from dcbench.model.lcp import LCP
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.shakedown import Shakedown

UNNAMED = "arr_0"
#: The arrays of which one leads each kind of problem.
LEADING = ("M", "Q", "P", "H", "equilibrium")
_STRUCTURE = ("equilibrium", "elastic", "yield_stress")
_EQUALITIES = {"aeq": "beq", "a_eq": "b_eq"}
_INEQUALITIES = {"g": "h", "a_ub": "b_ub", "aineq": "bineq"}
_OTHERS = "c f a b l u rl ru row_lower row_upper lower upper lb ub constant r sense start x0"
_NAMES = {name.lower() for name in (*LEADING, *_STRUCTURE, *_OTHERS.split())}
_NAMES |= {name for pair in (_EQUALITIES | _INEQUALITIES).items() for name in pair}
#: Notes and answers, which say nothing about the problem.
_IGNORED = ("n", "name", "description", "solver", "x", "w", "z", "solution", "x_opt", "optimum", "fval")


def is_array_name(name: str) -> bool:
    return name.lower() in _NAMES


class _Arrays:
    """Names count whatever their case, but for Q beside q and H beside h. Each array must be used."""

    def __init__(self, arrays: dict[str, Any]) -> None:
        self.left: dict[str, tuple[str, Any]] = {}
        renamed = {big: "p" for big in "QH" if big in arrays and big.lower() in arrays}
        has_leader = any(name in arrays for name in LEADING)
        for name, value in arrays.items():
            key, size = renamed.get(name, name.lower()), math.prod(np.shape(value))
            if key in _IGNORED or size == 0 or (name == "m" and size == 1 and has_leader):
                continue
            if key in self.left:
                raise InputError(f"{quoted(name)} and {quoted(self.left[key][0])} name the same array")
            is_text = isinstance(value, str) or value.dtype.kind in "SU"
            require(
                key == "sense" or not is_text or key not in _NAMES, f"{quoted(name)} holds text, not numbers"
            )
            self.left[key] = name, value
        self.keys, self.listing = set(self.left), ", ".join(map(quoted, list(arrays)[:12])) or "nothing"

    def take(self, *keys: str) -> Any:
        return next((self.left.pop(key)[1] for key in keys if key in self.left), None)

    def vector(self, *keys: str) -> Vector | None:
        key = next((key for key in keys if key in self.left), None)
        return None if key is None else _vector(*self.left.pop(key))

    def bound(self, *keys: str) -> Any:
        if (side := self.vector(*keys)) is None:
            return None
        side = np.where(abs(side) < INFINITE_BOUND, side, np.copysign(np.inf, side))
        return side if side.size > 1 else side[0]

    def check_used(self, kind: str) -> None:
        for name, _ in self.left.values():
            raise InputError(f"the array {quoted(name)} has no meaning in this {kind}; rename or remove it")


def _vector(name: str, value: Any) -> Vector:
    require(sum(k != 1 for k in value.shape) <= 1, f"{name} must be a vector, not of shape {value.shape}")
    return as_vector(name, value, finite=False)


def problem_of(named: dict[str, Any]) -> Problem:
    if list(named) == [UNNAMED]:
        return _augmented(named[UNNAMED])
    arrays = _Arrays(named)
    if arrays.keys.issuperset(_STRUCTURE):
        data = [arrays.take(key) for key in _STRUCTURE]
        arrays.check_used("structure")
        check_size(8 * sum(math.prod(dense.shape) for dense in data[1:]))
        return Shakedown(*data)
    if arrays.keys >= {"m", "q"}:
        M, q, start = arrays.take("m"), arrays.vector("q"), arrays.vector("start", "x0")
        arrays.check_used("LCP")
        return LCP(M, q, start=start)
    return _quadratic(arrays)


def _augmented(matrix: Matrix) -> Problem:
    shape = " by ".join(map(str, np.shape(matrix))) or "a scalar"
    fits = np.ndim(matrix) == 2 and matrix.shape[1] == matrix.shape[0] + 1
    require(fits, f"a lone matrix must be [M q], n by n + 1, but it is {shape}; or put q in a file beside it")
    require(sp.issparse(matrix) or matrix.dtype.kind not in "SU", "the matrix holds text, not numbers")
    matrix = as_matrix("[M q]", matrix)
    return LCP(matrix[:, :-1], matrix[:, [-1]])


def _quadratic(arrays: _Arrays) -> Problem:
    hessian = "p" if "p" in arrays.keys else "h" if "h" in arrays.keys and "g" not in arrays.keys else "q"
    Q, c = arrays.take(hessian), arrays.vector("c", "f", "q")
    if c is None:
        raise InputError(f"an LCP needs M and q, and a quadratic program Q and c; found {arrays.listing}")
    if Q is not None:
        Q = as_matrix("Q", Q, square=True)
        above, below = largest(sp.triu(Q, 1)), largest(sp.tril(Q, -1))
        require(
            bool(above) == bool(below),
            "Q is triangular, so it may be half of a symmetric matrix: give all of it",
        )
    blocks = _blocks(arrays, c.size)
    A = (
        None
        if not blocks
        else blocks[0][0]
        if len(blocks) == 1
        else sp.vstack([sp.csr_array(b[0]) for b in blocks])
    )
    row_lower, row_upper = (
        np.concatenate([block[k] for block in blocks]) if blocks else None for k in (1, 2)
    )
    lower, upper = arrays.bound("lower", "lb"), arrays.bound("upper", "ub")
    constant, start, sense = (
        arrays.vector("constant", "r"),
        arrays.vector("start", "x0"),
        arrays.take("sense"),
    )
    arrays.check_used("quadratic program")
    sense = "min" if sense is None else text_of(sense).lower().removesuffix("imize").removesuffix("imise")
    offset: Any = 0.0 if constant is None else constant
    return QuadraticProgram(Q, c, A, row_lower, row_upper, lower, upper, sense, constant=offset, start=start)


def _blocks(arrays: _Arrays, n: int) -> list[tuple[Matrix, Vector, Vector]]:
    """Each matrix of constraints, with its two sides."""
    blocks = []
    for key in (key for key in ("a", *_INEQUALITIES, *_EQUALITIES) if key in arrays.left):
        name, matrix = arrays.left.pop(key)
        matrix = as_matrix(name, matrix if sp.issparse(matrix) else np.atleast_2d(matrix))
        require(matrix.shape[1] == n, f"{name} has {matrix.shape[1]} columns but there are {n} variables")
        if key == "a" and "b" not in arrays.left:
            is_osqp = "p" in arrays.keys
            lower = arrays.bound("row_lower", "rl", "l" if is_osqp else "")
            upper = arrays.bound("row_upper", "ru", "u" if is_osqp else "")
        else:
            upper = arrays.bound((_EQUALITIES | _INEQUALITIES).get(key, "b"))
            lower = upper if key in _EQUALITIES or (key == "a" and _is_equality(arrays.keys)) else None
        require(lower is not None or upper is not None, f"{name} has no right-hand side")
        blocks.append(
            (
                matrix,
                *as_bounds((f"{name}'s lower side", f"{name}'s upper side"), lower, upper, matrix.shape[0]),
            )
        )
    return blocks


def _is_equality(keys: set[str]) -> bool:
    """qpsolvers means Ax = b, and quadprog Ax <= b."""
    equal, at_most = bool(keys & {*_INEQUALITIES}), bool(keys & {"f", *_EQUALITIES})
    require(equal != at_most, "A and b may mean Ax = b or Ax <= b: name them Aeq and beq, or A and row_upper")
    return equal
