"""AMPL .nl files. A quadratic program is recognised as one, so that every solver for it applies."""

import math
from dataclasses import replace
from pathlib import Path

import numpy as np

from dcbench.formats.draft import Draft, check_binary, check_bounds, filled, unsupported
from dcbench.formats.entries import Entries
from dcbench.formats.nl_expressions import (
    Expander,
    Expression,
    NotQuadratic,
    checked_variable,
    read_expression,
    symbolic,
)
from dcbench.formats.nl_stream import opened
from dcbench.formats.numbers import INFINITE_BOUND, quoted
from dcbench.formats.text import Source, plain_name, read_text
from dcbench.model.arrays import Vector
from dcbench.model.errors import InputError, require
from dcbench.model.problem import Problem

_BOUND_FIELDS = {"0": "bb", "1": "b", "2": "b", "3": "", "4": "b"}
_ZERO: Expression = [("n", 0.0)]
FREE_TERMS, TERMS_PER_BYTE = 1_000_000, 4


def names_file(path: Path) -> Path:
    """Where AMPL and Pyomo write the variables' names."""
    return path.with_name(plain_name(path).stem + ".col")


def read_nl(source: Source) -> Problem:
    model = _Model(source)
    source.line = 0
    draft = model.linear_part()
    check_bounds(draft.lower, draft.upper, draft.names)
    if draft.integer.any():
        check_binary(draft.integer, draft.lower, draft.upper, draft.names)
    try:
        return model.with_quadratic_part(draft).problem()
    except NotQuadratic:
        if draft.integer.any():
            raise unsupported("binary variables outside a linearly constrained quadratic program") from None
    return model.nonlinear(draft)


class _Model:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.header, self.stream = opened(source)
        self.n, self.m, self.sense = self.header.n, self.header.m, "min"
        self.bodies: dict[str, dict[int, Expression]] = {"C": {}, "O": {}, "V": {}}
        self.linear = {"J": Entries(source), "G": Entries(source)}
        self.bounds: dict[str, Vector] = {} if self.m else {"r": np.zeros((2, 0))}
        self.start: dict[int, float] = {}
        while letter := self.stream.letter():
            self._segment(letter)
        self._check_complete()

    def _pairs(self, size: int, codes: str = "id") -> list[list[float]]:
        require(size >= 0, "a segment cannot have a negative length")
        return [self.stream.record(codes) for _ in range(size)]

    def _segment(self, letter: str) -> None:
        stream = self.stream
        if letter in self.bodies:
            self._body(letter)
        elif letter in self.linear:
            row, size = stream.rest("ii")
            rows = self.m if letter == "J" else self.header.objectives
            require(0 <= row < rows, f"the header announces no {letter}{row}")
            for _ in range(size):
                column, value = stream.record("id")
                self.linear[letter].add(row, checked_variable(column, self.n), value)
        elif letter in "rb":
            stream.rest("")
            sides = np.reshape([self._bound() for _ in range(self.m if letter == "r" else self.n)], (-1, 2)).T
            self.bounds[letter] = np.where(abs(sides) < INFINITE_BOUND, sides, np.copysign(np.inf, sides))
        elif letter == "x":
            self.start |= {checked_variable(int(i), self.n): v for i, v in self._pairs(*stream.rest("i"))}
        elif letter in "dk":
            self._pairs(stream.rest("i")[0], "id" if letter == "d" else "i")
        elif letter == "S":
            kind, size, name = stream.rest("iis")
            if name in ("sos", "sosno"):
                raise unsupported("special ordered sets")
            self._pairs(size, "ib" if kind & 4 else "ii")
        else:
            raise InputError(f"no segment begins with {quoted(letter)}")

    def _body(self, letter: str) -> None:
        index, *more = self.stream.rest({"C": "i", "O": "ii", "V": "iii"}[letter])
        announced = {"C": range(self.m), "O": range(self.header.objectives)}
        known = announced.get(letter, range(self.n, self.n + self.header.defined))
        require(index in known, f"the header announces no {letter}{index}")
        require(index not in self.bodies[letter], f"the segment {letter}{index} appears twice")
        defined, terms = self.bodies["V"], list[tuple[str, object]]()
        if letter == "O":
            require(more[0] in (0, 1), "the sense must be 0 (minimise) or 1 (maximise)")
            self.sense = ("min", "max")[more[0]]
        elif letter == "V":
            for i, value in self._pairs(more[0]):
                terms += [
                    ("plus", 2),
                    ("times", 2),
                    ("n", value),
                    ("v", checked_variable(int(i), self.n, defined)),
                ]
        self.bodies[letter][index] = terms + read_expression(self.stream, self.n, defined)

    def _bound(self) -> tuple[float, float]:
        kind = self.stream.letter()
        require(kind, "the file ends within the bounds: it is truncated")
        if kind not in _BOUND_FIELDS:
            raise InputError(f"a bound has a type from 0 to 4, not {quoted(kind)}")
        values = self.stream.rest(_BOUND_FIELDS[kind])
        return values[0] if kind in "024" else -math.inf, values[-1] if kind in "014" else math.inf

    def _check_complete(self) -> None:
        found = {
            "constraints (C)": (len(self.bodies["C"]), self.m),
            "objectives (O)": (len(self.bodies["O"]), self.header.objectives),
            "lists of bounds (r, b)": (len(self.bounds), 2),
            "entries of the Jacobian (J)": (len(self.linear["J"]), self.header.entries[0]),
            "entries of the gradient (G)": (len(self.linear["G"]), self.header.entries[1]),
        }
        for what, (present, needed) in found.items():
            require(present == needed, f"{present} of the {needed} {what} are present: the file is truncated")
        for letter, entries in self.linear.items():
            entries.refuse_repeats(lambda i, j, letter=letter: f"v{j} in {letter}{i}")  # type: ignore[misc]

    def _names(self) -> list[str] | None:
        path = names_file(self.source.path)
        names = read_text(path).strip().splitlines() if path.is_file() else []
        return names if len(names) == self.n else None

    def linear_part(self) -> Draft:
        lower, upper = self.bounds["b"]
        return Draft(
            Q=None,
            c=self.linear["G"].matrix(1, self.n).toarray().ravel(),
            constant=0.0,
            A=self.linear["J"].matrix(self.m, self.n),
            row_lower=self.bounds["r"][0],
            row_upper=self.bounds["r"][1],
            lower=lower,
            upper=upper,
            integer=self.header.integer(),
            sense=self.sense,
            start=filled(self.n, 0.0, self.start) if self.start else None,
            names=self._names(),
        )

    def with_quadratic_part(self, draft: Draft) -> Draft:
        expand = Expander(self.bodies["V"], FREE_TERMS + TERMS_PER_BYTE * len(self.source.data))
        A, Q, c, offsets = Entries(self.source), Entries(self.source), draft.c.copy(), np.zeros(self.m)
        for row, body in self.bodies["C"].items():
            for term, value in expand(body).items():
                if len(term) == 2:
                    raise NotQuadratic
                if term:
                    A.add(row, term[0], value)
                else:
                    offsets[row] = value
        objective = expand(self.bodies["O"].get(0, _ZERO))
        for term, value in objective.items():
            if len(term) == 2:
                Q.add(term[0], term[1], 2 * value)
            elif term:
                c[term] += value
        return replace(
            draft,
            Q=Q.matrix(self.n, self.n),
            c=c,
            constant=objective.get((), 0.0),
            A=draft.A + A.matrix(self.m, self.n),
            row_lower=draft.row_lower - offsets,
            row_upper=draft.row_upper - offsets,
        )

    def nonlinear(self, draft: Draft) -> Problem:
        import casadi

        x = casadi.SX.sym("x", self.n)
        variables = dict(enumerate(casadi.vertsplit(x)))
        for index, body in self.bodies["V"].items():
            variables[index] = symbolic(body, variables)
        rows = [symbolic(self.bodies["C"][row], variables) for row in range(self.m)]
        return draft.nonlinear(x, symbolic(self.bodies["O"].get(0, _ZERO), variables), casadi.vcat(rows))
