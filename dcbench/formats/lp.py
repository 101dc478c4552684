"""CPLEX LP files, as CPLEX, Gurobi, HiGHS, SCIP, Pyomo and PuLP write them."""

import math
from collections import deque
from dataclasses import dataclass, field

import numpy as np

from dcbench.formats.draft import Draft, filled, unsupported
from dcbench.formats.entries import Entries
from dcbench.formats.lp_tokens import Token, tokens
from dcbench.formats.numbers import bound, number, quoted
from dcbench.formats.text import Source
from dcbench.model.errors import InputError
from dcbench.model.problem import Problem

_UNSUPPORTED = {
    "semi": "semi-continuous variables",
    "sos": "special ordered sets",
    "cuts": "user cuts",
    "pwl": "piecewise linear functions",
}
_INFINITIES = ("inf", "infinity")


def read_lp(source: Source) -> Problem:
    draft = _Reader(source).read()
    source.line = 0
    return draft.problem()


@dataclass
class _Sum:
    constant: float = 0.0
    linear: list[tuple[int, float]] = field(default_factory=list)
    products: list[tuple[int, int, float]] = field(default_factory=list)


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.variables: dict[str, int] = {}
        self.stream, self.ahead, self.last_line = tokens(source, self.variables), deque[Token](), 0
        self.A, self.products = Entries(source), list[tuple[int, int, int, float]]()
        self.sides: list[tuple[float, float]] = []
        self.lower: dict[int, float] = {}
        self.upper: dict[int, float] = {}
        self.integer: dict[str, set[int]] = {"general": set(), "binary": set()}

    def peek(self, offset: int = 0) -> Token:
        while len(self.ahead) <= offset:
            if self.ahead and self.ahead[-1].kind == "section":
                return self.ahead[-1]
            self.ahead.append(next(self.stream))
        return self.ahead[offset]

    def unexpected(self, wanted: str) -> InputError:
        token = self.peek()
        found = "the end of the section" if token.kind == "section" else quoted(token.text)
        return self.source.error_at(token.line, f"expected {wanted}, found {found}")

    def take(self, kind: str, wanted: str = "") -> str:
        if self.peek().kind != kind:
            raise self.unexpected(wanted or f"a {kind}")
        token = self.ahead.popleft()
        self.source.line = self.last_line = token.line
        return token.text

    def read(self) -> Draft:
        if self.peek()[:2] not in (("section", "min"), ("section", "max")):
            raise self.unexpected("Minimize or Maximize, which begin a CPLEX LP file")
        sense = self.take("section")
        if self.peek().text.lower() == "multi" and self.peek(2).text.lower() == "objectives":
            raise unsupported("several objectives")
        self.label()
        objective = self.sum(halved=True)
        while (section := self.take("section", "+, - or a section such as Subject To")) != "end":
            while self.peek().kind != "section":
                if section in _UNSUPPORTED:
                    raise unsupported(_UNSUPPORTED[section])
                if section in self.integer:
                    self.integer[section].add(self.variable())
                elif section == "bounds":
                    self.bounds()
                else:
                    self.row()
        return self.draft(objective, sense)

    def label(self) -> None:
        if self.peek().kind in ("name", "number") and self.peek(1).kind == ":":
            self.take(self.peek().kind)
            self.take(":")

    def variable(self) -> int:
        return self.variables.setdefault(self.take("name", "a variable"), len(self.variables))

    def sign(self) -> float:
        sign = 1.0
        while (kind := self.peek().kind) in ("+", "-"):
            sign *= -1.0 if self.take(kind) == "-" else 1.0
        return sign

    def factor(self) -> float:
        value = number(self.take("number")) if self.peek().kind == "number" else 1.0
        if self.peek().kind == "*":
            self.take("*")
        return value

    def sum(self, *, halved: bool = False) -> _Sum:
        total, first = _Sum(), True
        while self.peek().kind in (("+", "-", "number", "name", "[") if first else ("+", "-")):
            sign, first = self.sign(), False
            if self.peek().kind == "[":
                total.products += self.bracket(sign, halved)
            elif self.peek().kind == "number" and self.peek(1).kind not in ("name", "*"):
                total.constant += sign * self.factor()
            else:
                value = sign * self.factor()
                total.linear.append((self.variable(), value))
                if self.peek().kind in ("^", "*"):
                    raise InputError("quadratic terms belong inside [ ]")
        return total

    def bracket(self, sign: float, halved: bool) -> list[tuple[int, int, float]]:
        self.take("[")
        terms: list[tuple[int, int, float]] = []
        while self.peek().kind in (("+", "-") if terms else ("+", "-", "number", "name")):
            value = self.sign() * self.factor()
            i = j = self.variable()
            if self.peek().kind == "^":
                self.take("^")
                if number(self.take("number")) != 2:
                    raise unsupported("powers other than 2")
            else:
                self.take("*", "^ 2 or * in a quadratic term")
                j = self.variable()
            terms.append((i, j, value))
        self.take("]", "+, - or ]")
        if halved or self.peek().kind == "/":
            self.take("/", "/ 2 after the objective's [ ]")
            if number(self.take("number")) != 2:
                raise InputError("[ ] can only be divided by 2")
            sign /= 2
        return [(i, j, sign * value) for i, j, value in terms]

    def value(self) -> float:
        sign = self.sign()
        return sign * bound(self.take("name" if self.peek().text.lower() in _INFINITIES else "number"))

    def leading_limit(self) -> dict[str, float]:
        """The `2 <=` of `2 <= x`, if it is there."""
        k = int(self.peek().kind in ("+", "-"))
        is_value = self.peek(k).kind == "number" or self.peek(k).text.lower() in _INFINITIES
        if not is_value or self.peek(k + 1).kind != "relation":
            return {}
        value = self.value()
        return {"upper" if side == "lower" else "lower": value for side in self.relation()}

    def relation(self) -> tuple[str, ...]:
        text = self.take("relation", "+, -, <=, >= or =")
        return (
            ("lower", "upper") if set(text) == {"="} else ("upper",) if set(text) & {"<", "≤"} else ("lower",)
        )

    def limits(self, leading: dict[str, float]) -> dict[str, float]:
        if leading and self.peek().kind != "relation":
            return leading
        sides = self.relation()
        if leading.keys() & sides:
            raise InputError("the two relations of a range must point the same way")
        return leading | dict.fromkeys(sides, self.value())

    def row(self) -> None:
        self.label()
        leading = self.leading_limit()
        total, row = self.sum(), len(self.sides)
        limits = self.limits(leading)
        if self.peek().line == self.last_line and self.peek().kind != "section" and self.peek(1).kind != ":":
            raise self.unexpected("a new line after the right-hand side, which is one number")
        self.sides.append(
            (limits.get("lower", -math.inf) - total.constant, limits.get("upper", math.inf) - total.constant)
        )
        for column, value in total.linear:
            self.A.add(row, column, value)
        self.products += [(row, *product) for product in total.products]

    def bounds(self) -> None:
        leading = self.leading_limit()
        column = self.variable()
        if not leading and self.peek().text.lower() == "free":
            self.take("name")
            limits = {"lower": -math.inf, "upper": math.inf}
        else:
            limits = self.limits(leading)
        for side, value in limits.items():
            (self.lower if side == "lower" else self.upper)[column] = value

    def draft(self, objective: _Sum, sense: str) -> Draft:
        n, Q = len(self.variables), Entries(self.source)
        c, lower, upper = np.zeros(n), filled(n, 0.0, self.lower), filled(n, np.inf, self.upper)
        for column, value in objective.linear:
            c[column] += value
        for i, j, value in objective.products:
            Q.add(i, j, 2 * value)
        binary = list(self.integer["binary"])
        lower[binary], upper[binary] = lower[binary].clip(min=0), upper[binary].clip(max=1)
        row_lower, row_upper = np.reshape(self.sides, (-1, 2)).T
        return Draft(
            Q=Q.matrix(n, n),
            c=c,
            constant=objective.constant,
            A=self.A.matrix(len(self.sides), n),
            row_lower=row_lower,
            row_upper=row_upper,
            lower=lower,
            upper=upper,
            integer=np.isin(np.arange(n), [*binary, *self.integer["general"]]),
            sense=sense,
            products=self.products,
            names=list(self.variables),
        )
