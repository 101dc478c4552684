"""Checks what an experiment says of its tables, figures and claims, before anything is computed."""

from collections.abc import Mapping
from typing import Any

from dcbench.model.errors import InputError, require, unknown
from dcbench.report.columns import Column, check_keys, columns_of
from dcbench.report.kinds import module_of
from dcbench.report.tabulate import TABLE_KEYS
from dcbench.report.values import AGGREGATES

TABLE_KINDS = ("columns", "summary", "by_problem")
COMMON_KEYS = {"figures": ("kind", "title", "note"), "claims": ("kind", "statement", "source", "note")}
#: Each key that must hold a mapping or a list, with an example.
SHAPES: dict[str, tuple[type, str]] = {
    "where": (Mapping, "{solver: dca}"),
    "match": (Mapping, '{n: "{size}"}'),
    "methods": (Mapping, "{dca: {where: {solver: dca}}}"),
    "measures": (Mapping, "{objective: {rule: minimum}}"),
    "columns": (Mapping, "{objective: {rule: minimum}}"),
    **dict.fromkeys(("keys", "inputs", "hide", "by"), (list, "[problem, n]")),
    "errata": (list, "[{rows: {n: 10}, proof: ...}]"),
    **dict.fromkeys(("incomparable", "remarks"), (list, "[{rows: {n: 10}, reason: ...}]")),
}


def check_description(experiment: Mapping[str, Any]) -> None:
    for section in ("tables", "figures", "claims"):
        for name, spec in (experiment.get(section) or {}).items():
            if spec is None:
                continue
            if section == "tables":
                _check_table(str(name), spec)
                continue
            known = module_of(section, spec.get("kind")).KEYS
            check_keys(f"{section}.{name}", spec, [*COMMON_KEYS[section], *known])
            _check_shapes(f"{section}.{name}", {key: spec.get(key) for key in ("where", "by")})


def _check_shapes(what: str, spec: Mapping[str, Any]) -> None:
    for key, (shape, example) in SHAPES.items():
        require(isinstance(spec.get(key), shape | None), f"in {what}, write {key} like {example}")
    for column, template in (spec.get("match") or {}).items():
        require(not isinstance(template, Mapping), f"in {what}, put quotes around the match of {column}")


def _check_table(name: str, spec: Mapping[str, Any]) -> None:
    what = f"the table {name}"
    if spec.get("kind", "columns") not in TABLE_KINDS:
        raise unknown("kind of table", spec["kind"], TABLE_KINDS)
    check_keys(what, spec, TABLE_KEYS if spec.get("kind", "columns") == "columns" else (*TABLE_KEYS, "by"))
    _check_shapes(what, spec)
    for part in ("methods", "measures", "columns"):
        for key, options in (spec.get(part) or {}).items():
            require(isinstance(options, Mapping | None), f"in {what}, write {part} like {SHAPES[part][1]}")
            _check_shapes(
                f"{what}, {key}", {shape: (options or {}).get(shape) for shape in ("where", "match")}
            )
    for part, words in (("errata", "proof"), ("incomparable", "reason"), ("remarks", "reason")):
        for entry in spec.get(part) or []:
            require(
                isinstance(entry, Mapping) and words in entry, f"in {what}, each of {part} needs a {words}"
            )
            check_keys(f"{part} of {what}", entry, ("rows", "columns", words, "corrected"))
    for column in columns_of(name, spec):
        _check_column(f"the column {column.name} of {name}", column)


def _check_column(what: str, column: Column) -> None:
    for option in ("factor", "offset", "units", "atol", "rtol"):
        value = getattr(column, option)
        require(isinstance(value, int | float), f"in {what}, {option} must be a number, not {value!r}")
    if column.aggregate not in AGGREGATES:
        raise unknown("aggregate", column.aggregate, AGGREGATES)
    column.comparison  # noqa: B018 - it refuses an unknown rule
    try:
        format(1.0, column.format or "")
    except (TypeError, ValueError):
        raise InputError(f"in {what}, write format like .3f or .1e, not {column.format!r}") from None
