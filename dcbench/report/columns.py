"""The columns of a table, as an experiment describes them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import Any

from dcbench.model.errors import unknown
from dcbench.report.select import canonical
from dcbench.report.verdicts import Comparison


def check_keys(what: str, written: Mapping[str, Any], known: Sequence[str]) -> None:
    for key in written.keys() - set(known):
        raise unknown(f"key in {what}:", key, known)


@dataclass(frozen=True, kw_only=True)
class Column:
    name: str
    title: str = ""
    group: str = ""
    #: What to read from a run: see `values.value_of`. None for a column that is only printed.
    value: str | None = None
    where: Mapping[str, Any] = field(default_factory=dict)
    #: More columns of the runs that must equal the row's, beyond the table's own `match`.
    match: Mapping[str, Any] = field(default_factory=dict)
    aggregate: str = "median"
    factor: float = 1.0
    offset: float = 0.0
    format: str | None = None
    rule: str = "value"
    units: float = 0.5
    atol: float = 0.0
    rtol: float = 0.0
    #: Why the printed numbers cannot be compared with ours.
    incomparable: str = ""
    #: False where the figure does not presume a solution, as an early iterate does not.
    needs_verified: bool = True

    @property
    def comparison(self) -> Comparison:
        return Comparison(self.rule, self.units, self.atol, self.rtol)


def columns_of(name: str, table: Mapping[str, Any]) -> list[Column]:
    """`<method>_<measure>` for each pair of `methods` and `measures`, then `columns`.

    An entry of `columns` that shares a pair's name changes that column, and null removes it.
    """
    written: dict[str, dict[str, Any]] = {}
    for method, of_method in (table.get("methods") or {}).items():
        for measure, of_measure in (table.get("measures") or {}).items() if of_method is not None else ():
            of_measure = of_measure or {}
            merged = {"value": measure} | of_measure | of_method
            merged["where"] = of_measure.get("where", {}) | of_method.get("where", {})
            titles = {"group": of_method.get("title", method), "title": of_measure.get("title", measure)}
            written[f"{method}_{measure}"] = merged | titles
    for column, of_column in (table.get("columns") or {}).items():
        if of_column is None:
            written.pop(column, None)
        else:
            written[column] = written.get(column, {"value": column, "title": column}) | of_column
    for column, options in written.items():
        check_keys(f"the column {column} of {name}", options, [option.name for option in fields(Column)])
    return [Column(name=str(column), **options) for column, options in written.items()]


def covers(exception: Mapping[str, Any], row: Mapping[str, Any], column: str) -> bool:
    """Whether an erratum or a remark, with its `rows` and `columns`, speaks of this cell."""
    if column not in exception.get("columns", [column]):
        return False
    return all(
        canonical(row.get(key)) in map(canonical, wanted if isinstance(wanted, list) else [wanted])
        for key, wanted in exception.get("rows", {}).items()
    )
