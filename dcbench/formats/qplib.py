"""QPLIB files (Furini et al. 2019, appendix B). The three-letter type decides which sections exist."""

import re
from collections.abc import Callable, Iterator

import numpy as np

from dcbench.formats.draft import Draft
from dcbench.formats.entries import Entries
from dcbench.formats.numbers import (
    INFINITE_BOUND,
    count,
    dimension,
    extended,
    index,
    is_number,
    number,
    quoted,
)
from dcbench.formats.text import Source
from dcbench.model.arrays import Matrix, Vector
from dcbench.model.errors import InputError, require
from dcbench.model.problem import Problem

COMMENTS = ("#", "!", "%")
TYPE = re.compile(r"[LDCQ][CBMIG][NBLDCQ]", re.IGNORECASE)


class _Sections:
    def __init__(self, source: Source) -> None:
        self.source, self.lines = source, source.lines(COMMENTS)

    def fields(self, size: int, what: str) -> list[str]:
        """Words may follow the fields. A further number means that the file and its type disagree."""
        line = next(self.lines, None)
        if line is None:
            raise InputError(f"the file ends before {what}: it is truncated")
        fields = line.partition("#")[0].split()
        if len(fields) < size or (len(fields) > size and is_number(fields[size])):
            raise InputError(
                f"expected {size} field{'s' * (size > 1)} for {what}, found {quoted(line.strip())}"
            )
        return fields[:size]

    def word(self, what: str) -> str:
        return self.fields(1, what)[0]

    def listed(self, size: int, what: str) -> Iterator[list[str]]:
        for _ in range(count(self.word(f"the number of {what}"), what)):
            yield self.fields(size, what)

    def vector(self, size: int, what: str, parse: Callable[[str], float] = number) -> Vector:
        """A default, then the entries that differ from it."""
        values, seen = np.full(size, parse(self.word(f"the default of the {what}"))), set()
        for position, value in self.listed(2, what):
            if (i := index(position, size, "index")) in seen:
                raise InputError(f"index {i + 1} is listed twice among the {what}")
            seen.add(i)
            values[i] = parse(value)
        return values

    def matrix(self, rows: int, columns: int, what: str, *, triangle: bool = False) -> Matrix:
        entries = Entries(self.source)
        for i, j, value in self.listed(3, what):
            entries.add(index(i, rows, "index"), index(j, columns, "index"), number(value))
        entries.refuse_repeats(lambda i, j: f"the entry ({i + 1}, {j + 1})", mirrored=triangle)
        return entries.matrix(rows, columns)

    def products(self, m: int, n: int) -> list[tuple[int, int, int, float]]:
        found: dict[tuple[int, int, int], float] = {}
        for row, i, j, value in self.listed(4, "quadratic terms of the constraints"):
            pair = index(i, n, "variable"), index(j, n, "variable")
            if (place := (index(row, m, "constraint"), max(pair), min(pair))) in found:
                raise InputError(f"the entry ({i}, {j}) of constraint {row} is listed twice")
            found[place] = number(value) / 2
        return [(*place, value) for place, value in found.items()]

    def names(self, size: int, what: str) -> dict[int, str]:
        return {index(i, size, "index"): name for i, name in self.listed(2, f"{what} names")}


def _variable_type(token: str) -> float:
    return index(token, 3, "variable type", 0)


def read_qplib(source: Source) -> Problem:
    """A quadratic entry `i j v` adds v x_i x_j / 2, on the diagonal and off it."""
    file = _Sections(source)
    next(file.lines, None)  # the name
    kind = file.word("the type").upper()
    require(TYPE.fullmatch(kind), f"{quoted(kind)} is not a QPLIB type such as QCL")
    sense = file.word("the sense").lower()
    require(
        re.fullmatch("(min|max)(imi[sz]e)?", sense), f"expected minimize or maximize, found {quoted(sense)}"
    )
    n, has_rows = dimension(file.word("the number of variables"), "variables", 1), kind[2] not in "NB"
    m = dimension(file.word("the number of constraints"), "constraints") if has_rows else 0
    Q = None if kind[0] == "L" else file.matrix(n, n, "quadratic terms of the objective", triangle=True)
    c, constant = file.vector(n, "linear terms of the objective"), number(file.word("the objective constant"))
    products = file.products(m, n) if kind[2] in "DCQ" else []
    A = file.matrix(m, n, "linear terms of the constraints") if has_rows else Entries(source).matrix(0, n)
    infinity = min(extended(file.word("the value for infinity")), INFINITE_BOUND)
    require(infinity > 0, "the value for infinity must be positive")

    def sides(size: int, what: str) -> list[Vector]:
        pair = [file.vector(size, f"{side} bounds of the {what}", extended) for side in ("lower", "upper")]
        return [np.where(abs(side) < infinity, side, np.copysign(np.inf, side)) for side in pair]

    row_lower, row_upper = sides(m, "constraints") if has_rows else (np.zeros(0), np.zeros(0))
    lower, upper = (np.zeros(n), np.ones(n)) if kind[1] == "B" else sides(n, "variables")
    if kind[1] in "MG":
        types = file.vector(n, "variable types", _variable_type)
        lower, upper = (
            np.where(types == 2, lower.clip(0), lower),
            np.where(types == 2, upper.clip(max=1), upper),
        )
    else:
        types = np.full(n, kind[1] != "C")
    start = file.vector(n, "starting values")
    if has_rows:
        file.vector(m, "starting multipliers of the constraints")
    file.vector(n, "starting multipliers of the bounds")
    names = file.names(n, "variable")
    if has_rows:
        file.names(m, "constraint")
    rest = [line.split()[0] for line in file.lines]
    # Without constraints, the count of their names is written by some and left out by others.
    require(not rest or (rest == ["0"] and not has_rows), "lines follow the last section")
    source.line = 0
    return Draft(
        Q=Q,
        c=c,
        constant=constant,
        A=A,
        row_lower=row_lower,
        row_upper=row_upper,
        lower=lower,
        upper=upper,
        integer=types > 0,
        sense=sense[:3],
        products=products,
        start=start if start.any() else None,
        names=[names.get(i, f"x{i + 1}") for i in range(n)] if names else None,
    ).problem()
