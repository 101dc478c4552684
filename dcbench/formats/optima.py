"""A user's table of known optima."""

from unicodedata import normalize

from dcbench.formats.csv_table import numbered_rows
from dcbench.formats.numbers import extended, quoted
from dcbench.formats.text import PathLike, Source
from dcbench.model.errors import require

NAME_COLUMNS = ("file", "name", "problem", "instance")
VALUE_COLUMNS = ("optimum", "value", "known_optimum", "best_known", "best_known_cut", "objective")
_NO_VALUE = ("", "-", "?", "na", "n/a", "nan", "none", "unknown", "infeasible", "unbounded")


def _spellings(names: list[str]) -> list[str]:
    """macOS keeps the accents of a file's name apart from their letters."""
    composed = [normalize("NFC", name) for name in names]
    return [*composed, *map(str.casefold, composed)]


class Optima:
    """Values in each problem's own sense, by the problem's name or its file's."""

    def __init__(self, path: PathLike) -> None:
        self._source = source = Source(path)
        self._rows: dict[str, list[tuple[int, float | None]]] = {}
        with source.blamed():
            rows = numbered_rows(source, NAME_COLUMNS + VALUE_COLUMNS)
            require(rows, "the table has no rows")
            header = list(rows[0][1])
            names = [column for column in NAME_COLUMNS if column in header]
            values = [column for column in VALUE_COLUMNS if column in header]
            if len(header) == 2:
                names, values = names or [c for c in header if c not in values][:1], values or header[1:]
            needs = f"columns of names ({', '.join(NAME_COLUMNS)}) and values ({', '.join(VALUE_COLUMNS)})"
            require(names and values and values[0] not in names, f"the table needs {needs}")
            for source.line, row in rows:
                text = row[values[0]]
                value = None if text.lower() in _NO_VALUE else extended(text)
                value = None if value is None or abs(value) == float("inf") else value
                for name in {row[column].replace("\\", "/") for column in names}:
                    for key in {name, name.casefold()}:
                        self._rows.setdefault(key, []).append((source.line, value))

    def lists(self, names: list[str]) -> bool:
        return any(name in self._rows for name in _spellings(names))

    def value(self, names: list[str]) -> float | None:
        """That of the first of a problem's names that is listed. Case counts only where it must."""
        for name in _spellings(names):
            for line, value in (rows := self._rows.get(name, [])):
                if value != rows[0][1]:
                    with self._source.blamed():
                        cause = f"{quoted(name)} has another value on line {rows[0][0]}"
                        raise self._source.error_at(line, cause)
            if rows:
                return rows[0][1]
        return None
