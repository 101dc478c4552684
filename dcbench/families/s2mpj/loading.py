"""Builds one S2MPJ problem from its group structure.

A group is its type's function of (linear terms + weighted elements - constant), over its scale. The objective
is a sum of groups plus x'Hx/2, and each row is one group. Each type of element or group is traced once.
"""

import contextlib
import io
import re
from collections import defaultdict
from collections.abc import Sequence
from copy import copy
from functools import cache
from typing import Any

import casadi
import numpy as np
import scipy.sparse as sp

from dcbench.families.s2mpj import library
from dcbench.families.s2mpj.symbols import NAMESPACE, Untraceable, explore
from dcbench.model.arrays import Matrix, Vector
from dcbench.model.errors import InputError, require
from dcbench.model.nonlinear import NonlinearProgram
from dcbench.model.quadratic import QuadraticProgram
from dcbench.model.tracing import constant_matrix

#: CUTEst takes a bound of this size for none.
INFINITE = 1e20


def load(name: str, parameters: Sequence[float] = ()) -> NonlinearProgram:
    try:
        with np.errstate(all="ignore"), contextlib.redirect_stdout(io.StringIO()):
            return _assemble(read(name, parameters), name)
    except Untraceable as reason:
        raise InputError(f"{name} cannot be differentiated exactly: {reason}") from None
    except InputError as error:
        raise InputError(f"{name} cannot be loaded: {error}") from None
    except MemoryError:
        raise
    except Exception as error:  # the file is a program, and may raise anything
        given = f" with the parameters {list(parameters)}" if parameters else ""
        cause = " ".join(f"{type(error).__name__}: {error}".split())[:120]
        raise InputError(f"S2MPJ's file of {name} fails{given}: {cause}") from None


def as_quadratic(program: NonlinearProgram) -> QuadraticProgram:
    require(program.is_quadratic(), f"{program.name} is not a quadratic program at this size")
    zero = np.zeros(program.n)
    Q, A = sp.csr_array(program.hessian(zero, np.zeros(program.m))), sp.csr_array(program.jacobian(zero))
    sides = program.row_lower - program.constraints(zero), program.row_upper - program.constraints(zero)
    rest: dict[str, Any] = {"constant": program.objective(zero), "start": program.start, "name": program.name}
    return QuadraticProgram(Q, program.gradient(zero), A, *sides, *program.box(), **rest)


@cache
def _runtime() -> dict[str, Any]:
    namespace: dict[str, Any] = {}
    exec((library.folder() / "src" / "s2mpjlib.py").read_text(encoding="utf-8"), namespace)
    return namespace


def read(name: str, parameters: Sequence[float] = ()) -> Any:
    """S2MPJ's own object, whose element and group functions see the stand-ins of `symbols`."""
    text = library.source(name).read_text(encoding="utf-8").replace("from s2mpjlib import *", "")
    setup, marker, functions = text.partition("@staticmethod")
    functions = re.sub(r"import numpy as np|from scipy import special", "pass", functions)
    functions = re.sub(rf"\b({'|'.join(NAMESPACE)})(?=[.(])", r"symbolic_\1", functions)
    namespace: dict[str, Any] = _runtime() | {f"symbolic_{key}": value for key, value in NAMESPACE.items()}
    exec(compile(setup + marker + functions, name, "exec"), namespace)
    model = namespace[name](*parameters)
    model.getglobs()
    return model


def _item(model: Any, attribute: str, index: int, default: Any = None) -> Any:
    """S2MPJ's lists may be absent, short, or hold None."""
    values = getattr(model, attribute, ())
    return default if index >= len(values) or values[index] is None else values[index]


def _padded(matrix: Matrix | None, shape: tuple[int, int]) -> Matrix:
    padded = sp.csr_array(shape if matrix is None else matrix, dtype=float, copy=True)
    padded.resize(shape)
    return padded


def _apply(model: Any, kind: str, table: str, uses: list[int], arguments: Any) -> Any:
    """The values of one type's function, as a row, on the columns of `arguments`."""
    stored = [np.atleast_1d(_item(model, table, use, [])) for use in uses]
    values = np.array([[np.nan if entry is None else entry for entry in row] for row in stored], float).T
    inputs, parameters = casadi.SX.sym("input", arguments.shape[0]), casadi.SX.sym("p", values.shape[0])

    def traced(known: Vector | None) -> Any:
        def run(wrap: Any) -> Any:
            view = copy(model)
            setattr(view, table, [wrap(parameters) if known is None else known])
            symbols = wrap(inputs)
            return getattr(model, kind)(view, 1, symbols[:, None] if table == "elpar" else symbols[0], 0)

        return casadi.Function("traced", [inputs, parameters], [explore(run)])

    try:
        return traced(None).map(len(uses))(arguments, casadi.DM(values))
    except (Untraceable, IndexError, TypeError):  # a parameter serves as an index, so it must stay a number
        return casadi.horzcat(*(traced(known)(arguments[:, k], known) for k, known in enumerate(values.T)))


def _element_sums(model: Any, x: Any, groups: int) -> Any:
    """Each group's weighted sum of elements."""
    rows, elements, weights = [], [], []
    for group in range(groups):
        members = [int(element) for element in _item(model, "grelt", group, [])]
        rows += [group] * len(members)
        elements += members
        weights += list(_item(model, "grelw", group, np.ones(len(members)))[: len(members)])
    by_type = defaultdict(list)
    for element in sorted(set(elements)):
        by_type[model.elftype[element]].append(element)
    values = casadi.SX.zeros(max(elements, default=-1) + 1)
    for kind, uses in by_type.items():
        places = np.array([model.elvar[use] for use in uses], int)
        arguments = casadi.reshape(x[places.ravel().tolist()], places.shape[1], len(uses))
        values[uses] = _apply(model, kind, "elpar", uses, arguments).T
    incidence = sp.csr_array((np.array(weights, float), (rows, elements)), (groups, values.numel()))
    return casadi.densify(casadi.mtimes(constant_matrix(incidence), values))


def _side(values: Any, size: int, absent: float) -> Vector:
    side = np.full(size, absent) if values is None else np.asarray(values, float).ravel()[:size]
    return np.where(np.abs(side) >= INFINITE, absent, side)


def _assemble(model: Any, name: str) -> NonlinearProgram:
    n, x = model.n, casadi.SX.sym("x", model.n)
    summed, rows = ([int(group) for group in getattr(model, key, ())] for key in ("objgrps", "congrps"))
    groups = max(summed + rows, default=-1) + 1
    constants = np.array([np.ravel(_item(model, "gconst", group, 0.0))[0] for group in range(groups)], float)
    scales = np.array([_item(model, "gscale", group, 1.0) for group in range(groups)], float)
    scales[np.abs(scales) <= 1e-15] = 1.0
    linear, curved = _padded(getattr(model, "A", None), (groups, n)), _element_sums(model, x, groups)
    by_type, trivial = defaultdict(list), np.ones(groups)
    for group in range(groups):
        if (kind := _item(model, "grftype", group, "TRIVIAL")) != "TRIVIAL":
            by_type[kind].append(group)
    for kind, uses in by_type.items():
        inner = casadi.mtimes(constant_matrix(linear[uses]), x) + curved[uses] - casadi.DM(constants[uses])
        curved[uses], trivial[uses] = _apply(model, kind, "grpar", uses, inner.T).T, 0.0
    linear, offsets = sp.csr_array(sp.diags_array(trivial / scales) @ linear), constants * trivial / scales
    curved = curved / casadi.DM(scales)
    cost = casadi.DM(np.ones(len(summed)) @ linear[summed])
    quadratic = casadi.bilin(constant_matrix(_padded(getattr(model, "H", None), (n, n))), x, x) / 2
    objective = casadi.sum1(curved[summed, 0]) + casadi.dot(cost, x) + quadratic - offsets[summed].sum()
    return NonlinearProgram(
        objective,
        np.ravel(model.x0)[:n],
        curved[rows, 0] - casadi.DM(offsets[rows]),
        _side(getattr(model, "clower", None), len(rows), -np.inf),
        _side(getattr(model, "cupper", None), len(rows), np.inf),
        _side(model.xlower, n, -np.inf),
        _side(model.xupper, n, np.inf),
        A=linear[rows],
        variables=x,
        name=name,
    )
