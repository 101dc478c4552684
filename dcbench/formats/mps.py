"""MPS and QPS files, in free and in fixed columns."""

import math
from collections import defaultdict
from collections.abc import Callable

import numpy as np
import scipy.sparse as sp

from dcbench.formats.draft import Draft, filled, unsupported
from dcbench.formats.entries import Entries
from dcbench.formats.mps_lines import UNSUPPORTED, fixed_fields, free_fields, is_comment, section_of
from dcbench.formats.numbers import bound, number, quoted
from dcbench.formats.text import Source
from dcbench.model.arrays import Matrix, Vector
from dcbench.model.errors import InputError, require
from dcbench.model.problem import Problem

_SENSES = {
    "MIN": "min",
    "MINIMIZE": "min",
    "MINIMISE": "min",
    "MAX": "max",
    "MAXIMIZE": "max",
    "MAXIMISE": "max",
}
_BOUNDS_WITH_VALUE = ("UP", "LO", "FX", "UI", "LI")
_BOUNDS_WITHOUT_VALUE = ("FR", "MI", "PL", "BV")
_TRIANGLES = ("QUADOBJ", "QUADS", "HESSIAN", "QSECTION")


def read_mps(source: Source) -> Problem:
    """Fields are split at blanks. Only if that fails are they cut by column, which allows blanks in names."""
    failures = []
    for split in (free_fields, fixed_fields):
        try:
            draft = _Reader(source).read(split)
        except InputError as error:
            failures.append((source.line, str(error)))
        else:
            source.line = 0
            return draft.problem()
    raise source.error_at(*max(failures, key=lambda failure: failure[0] or math.inf))


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.sense, self.objective_name = "min", ""
        self.rows: dict[str, int] = {}
        self.row_types: list[str] = []
        self.columns: dict[str, int] = {}
        self.linear = Entries(source)
        self.sides: dict[str, dict[int, float]] = {"RHS": {}, "RANGES": {}}
        self.set_names: dict[str, str] = {}
        self.lower: dict[int, float] = {}
        self.upper: dict[int, float] = {}
        self.integer: set[int] = set()
        self.within_markers = False
        #: The section and the entries of each row that has a quadratic part.
        self.quadratic: dict[int, tuple[str, Entries]] = {}
        self.section, self.curved_row = "", 0

    def read(self, split: Callable[[str], list[str]]) -> Draft:
        handle: Callable[[list[str]], None] = self._stray
        lines = self.source.lines()
        for line in lines:
            fields = line.split()
            if is_comment(line, fields):
                continue
            if section := section_of(line, fields, self.section):
                if section == "ENDATA":
                    # Some writers append the quadratic part as a second file.
                    after = (section_of(line, line.split(), "ROWS") for line in lines)
                    end = self.source.line
                    require(not any(after), "a section follows ENDATA")
                    self.source.line = end
                    return self._draft()
                handle = self._open(section, line.split(None, 1)[1].strip() if fields[1:] else "")
            else:
                fields = fields if split is free_fields else split(line)
                handle(self._uncommented(fields) if "$" in line else fields)
        raise InputError("the file ends without ENDATA: it is truncated")

    def _uncommented(self, fields: list[str]) -> list[str]:
        for k, word in enumerate(fields[2:], 2):
            if word.startswith("$") and word not in self.rows and word not in self.columns:
                return fields[:k]
        return fields

    def _open(self, section: str, argument: str) -> Callable[[list[str]], None]:
        if section in UNSUPPORTED:
            raise unsupported(UNSUPPORTED[section], f"section {section}")
        self.section = section
        if section in (*_TRIANGLES, "QMATRIX", "QCMATRIX"):
            require(argument or section != "QCMATRIX", "QCMATRIX needs the name of a row")
            self.curved_row = self._row(argument) if argument else self._objective()
            require(self.curved_row >= 0, f"{section} needs an objective row")
            require(self.curved_row not in self.quadratic, "a second quadratic section for the same row")
            self.quadratic[self.curved_row] = section, Entries(self.source)
            return self._quadratic_entry
        handle = {
            "NAME": self._stray,
            "OBJSENSE": self._sense,
            "OBJSENS": self._sense,
            "OBJNAME": self._name_objective,
            "ROWS": self._declare_row,
            "LAZYCONS": self._declare_row,
            "COLUMNS": self._column_entry,
            "RHS": self._side,
            "RANGES": self._side,
            "BOUNDS": self._bound,
        }[section]
        if argument and section.startswith("OBJ"):
            handle([argument])
        return handle

    def _stray(self, fields: list[str]) -> None:
        raise InputError(f"expected a section such as ROWS, found {quoted(' '.join(fields))}")

    def _misshapen(self, fields: list[str], wanted: str) -> InputError:
        if len(fields) == 1:
            return InputError(f"{quoted(fields[0])} is neither a section nor a whole line of {self.section}")
        return InputError(f"a line of {self.section} needs {wanted}, found {quoted(' '.join(fields))}")

    def _sense(self, fields: list[str]) -> None:
        if len(fields) != 1 or fields[0].upper() not in _SENSES:
            raise InputError(f"the sense must be MIN or MAX, not {quoted(' '.join(fields))}")
        self.sense = _SENSES[fields[0].upper()]

    def _name_objective(self, fields: list[str]) -> None:
        self.objective_name = " ".join(fields)

    def _objective(self) -> int:
        """The row that OBJNAME names, or else the first N row; -1 if there is none."""
        if self.objective_name:
            row = self._row(self.objective_name)
            require(
                self.row_types[row] == "N", f"the objective {quoted(self.objective_name)} is not an N row"
            )
            return row
        return self.row_types.index("N") if "N" in self.row_types else -1

    def _row(self, name: str) -> int:
        if (row := self.rows.get(name)) is None:
            raise InputError(f"the row {quoted(name)} is not declared in ROWS")
        return row

    def _column(self, name: str) -> int:
        if (column := self.columns.get(name)) is None:
            raise InputError(f"the column {quoted(name)} is not declared in COLUMNS")
        return column

    def _declare_row(self, fields: list[str]) -> None:
        if len(fields) != 2 or fields[0].upper() not in ("N", "L", "G", "E"):
            raise self._misshapen(fields, "a type (N, L, G or E) and a name")
        if fields[1] in self.rows:
            raise InputError(f"the row {quoted(fields[1])} is declared twice")
        self.rows[fields[1]] = len(self.rows)
        self.row_types.append(fields[0].upper())

    def _column_entry(self, fields: list[str]) -> None:
        if len(fields) > 2 and fields[1] not in self.rows and fields[-2].strip("'\"").upper() == "MARKER":
            marker = fields[-1].strip("'\"").upper()
            if marker.startswith("SOS"):
                raise unsupported(UNSUPPORTED["SOS"])
            require(marker in ("INTORG", "INTEND"), f"unknown marker {quoted(marker)}")
            self.within_markers = marker == "INTORG"
            return
        if len(fields) not in (3, 5):
            raise self._misshapen(fields, "a column and one or two pairs of row and value")
        column = self.columns.setdefault(fields[0], len(self.columns))
        if self.within_markers:
            self.integer.add(column)
        self.linear.add(self._row(fields[1]), column, number(fields[2]))
        if len(fields) == 5:
            self.linear.add(self._row(fields[3]), column, number(fields[4]))

    def _check_set(self, name: str) -> None:
        if (first := self.set_names.setdefault(self.section, name)) != name:
            raise unsupported(f"several {self.section} sets", f"{quoted(first)} and {quoted(name)}")

    def _side(self, fields: list[str]) -> None:
        if not 2 <= len(fields) <= 5:
            raise self._misshapen(fields, "one or two pairs of row and value")
        if len(fields) % 2:
            self._check_set(fields[0])
            fields = fields[1:]
        values = self.sides[self.section]
        for name, token in zip(fields[::2], fields[1::2], strict=True):
            if (row := self._row(name)) in values:
                raise InputError(f"the row {quoted(name)} is listed twice in {self.section}")
            values[row] = number(token) if self.row_types[row] == "N" else bound(token)

    def _bound(self, fields: list[str]) -> None:
        kind, rest = fields[0].upper(), fields[1:]
        if kind in ("SC", "SI"):
            raise unsupported("semi-continuous variables", f"bound type {kind}")
        value = 0.0
        if kind in _BOUNDS_WITH_VALUE and len(rest) in (2, 3):
            value = bound(rest.pop())
        elif kind not in _BOUNDS_WITHOUT_VALUE or len(rest) not in (1, 2, 3):
            raise self._misshapen(fields, "a type such as UP, a column and a value")
        elif len(rest) == 3 or (len(rest) == 2 and rest[0] in self.columns and rest[1] not in self.columns):
            bound(rest.pop())  # allowed, and without meaning
        column = self._column(rest[-1])
        if len(rest) == 2:
            self._check_set(rest[0])
        if kind in ("LO", "LI", "FX", "FR", "MI", "BV"):
            self.lower[column] = {"FR": -math.inf, "MI": -math.inf}.get(kind, value)
        if kind in ("UP", "UI", "FX", "FR", "PL", "BV"):
            self.upper[column] = {"FR": math.inf, "PL": math.inf, "BV": 1.0}.get(kind, value)
        if kind in ("LI", "UI", "BV"):
            self.integer.add(column)

    def _quadratic_entry(self, fields: list[str]) -> None:
        if len(fields) not in (3, 5):
            raise self._misshapen(fields, "two columns and a value")
        entries, first = self.quadratic[self.curved_row][1], self._column(fields[0])
        for k in range(1, len(fields), 2):
            entries.add(first, self._column(fields[k]), number(fields[k + 1]))

    def _products(self, row: int, names: list[str]) -> tuple[Vector, Vector, Vector]:
        """The terms v x_i x_j of a row. QCMATRIX alone has no factor 1/2."""
        section, entries = self.quadratic[row]
        triangle = section in _TRIANGLES

        def entry(i: int, j: int) -> str:
            return f"the entry ({quoted(names[i])}, {quoted(names[j])}) of {section}"

        if section != "QCMATRIX":  # there SCIP writes a square as two halves
            entries.refuse_repeats(entry, mirrored=triangle)
        i, j, values, lines = entries.arrays()
        if triangle:
            return i, j, np.where(i == j, values / 2, values)
        places, totals = (
            list(zip(i.tolist(), j.tolist(), strict=True)),
            defaultdict[tuple[int, int], float](float),
        )
        for place, value in zip(places, values.tolist(), strict=True):
            totals[place] += value
        for (a, b), line in zip(places, lines, strict=True):
            if not math.isclose(totals[a, b], totals[b, a], rel_tol=1e-9):
                cause = f"{section} must list a whole symmetric matrix, but {entry(a, b)} is not its mirror's"
                raise self.source.error_at(line, cause)
        return i, j, values if section == "QCMATRIX" else values / 2

    def _row_bounds(self) -> tuple[Vector, Vector]:
        types, side = np.array(self.row_types, dtype="U1"), filled(len(self.rows), 0.0, self.sides["RHS"])
        lower, upper = np.where(types == "L", -np.inf, side), np.where(types == "G", np.inf, side)
        for row, width in self.sides["RANGES"].items():
            if types[row] == "L" or (types[row] == "E" and width < 0):
                lower[row] = float(side[row]) - abs(width)
            else:
                upper[row] = float(side[row]) + abs(width)
        return lower, upper

    def _draft(self) -> Draft:
        names, row_names, n, objective = (
            list(self.columns),
            list(self.rows),
            len(self.columns),
            self._objective(),
        )
        self.linear.refuse_repeats(
            lambda i, j: f"the row {quoted(row_names[i])} of column {quoted(names[j])}"
        )
        linear: Matrix = self.linear.matrix(len(row_names), n)
        kept = [row for row, kind in enumerate(self.row_types) if kind != "N"]
        position = {row: k for k, row in enumerate(kept)}
        Q, products = None, []
        for row in self.quadratic:
            i, j, values = self._products(row, names)
            if row == objective:
                Q = sp.csr_array((2 * values, (i, j)), shape=(n, n))
            elif row in position:
                products += [(position[row], *term) for term in zip(i, j, values, strict=True)]
        lower = {column: -math.inf for column, value in self.upper.items() if value < 0} | self.lower
        upper = dict.fromkeys(self.integer - self.lower.keys(), 1.0) | self.upper
        row_lower, row_upper = self._row_bounds()
        return Draft(
            Q=Q,
            c=linear[[objective]].toarray().ravel() if objective >= 0 else np.zeros(n),
            constant=0.0 - self.sides["RHS"].get(objective, 0.0),
            A=linear[kept],
            row_lower=row_lower[kept],
            row_upper=row_upper[kept],
            lower=filled(n, 0.0, lower),
            upper=filled(n, np.inf, upper),
            integer=np.isin(np.arange(n), list(self.integer)),
            sense=self.sense,
            products=products,
            names=names,
        )
