"""Expands what a grid writes on one axis into single entries."""

import typing
from collections.abc import Iterator, Mapping
from itertools import product
from typing import Any

import numpy as np

from dcbench import catalog
from dcbench.model.errors import require, unknown
from dcbench.resources import PROBLEMS, read_yaml


def listed(value: Any) -> Any:
    """The list behind `{range: 5}`, `{range: [1, 6]}` or `{lattice: [[low, high, count], ...]}`."""
    if isinstance(value, Mapping) and set(value) == {"range"}:
        ends = value["range"] if isinstance(value["range"], list) else [value["range"]]
        valid = 1 <= len(ends) <= 3 and all(isinstance(end, int) for end in ends) and ends[2:] != [0]
        require(valid, f"range takes one to three whole numbers, not {value['range']!r}")
        return list(range(*ends))
    if isinstance(value, Mapping) and set(value) == {"lattice"}:
        ranges = value["lattice"] if isinstance(value["lattice"], list) else [None]
        valid = all(isinstance(side, list) and len(side) == 3 and isinstance(side[2], int) for side in ranges)
        require(valid, f"write a lattice like [[0, 1, 5], [0, 1, 5]], not {value['lattice']!r}")
        sides = [np.linspace(*side).round(12).tolist() for side in value["lattice"]]
        return [list(point) for point in product(*sides)]
    return value


def expand(group: str, written: Any, extra: Mapping[str, Any] = {}) -> Iterator[dict[str, Any]]:
    """One entry for each item of a list, and for each combination of the options that hold lists.

    `{set: source/name}` stands for the `problems` of that file in `problems/`. `extra` overrides options.
    """
    if isinstance(written, list):
        for item in written:
            yield from expand(group, item, extra)
    elif isinstance(written, Mapping) and "set" in written:
        options = {key: value for key, value in written.items() if key != "set"}
        yield from expand(group, _problem_set(written["set"]), options | dict(extra))
    else:
        defaults, entry = catalog.complete(group, written)
        entry |= extra
        hints = catalog.option_types(catalog.locate(entry.get(catalog.TARGET, defaults[catalog.TARGET])))
        values = [_alternatives(listed(value), hints.get(key)) for key, value in entry.items()]
        yield from (dict(zip(entry, chosen, strict=True)) for chosen in product(*values))


def _alternatives(value: Any, hint: Any) -> list[Any]:
    if not isinstance(value, list):
        return [value]
    takes_list = any(typing.get_origin(option) is tuple for option in (hint, *typing.get_args(hint)))
    return [value] if takes_list and not (value and isinstance(value[0], list)) else value


def _problem_set(name: str) -> list[Any]:
    path = PROBLEMS / f"{name}.yaml"
    if not path.is_file() or "problems" not in read_yaml(path):
        files = [file for file in PROBLEMS.glob("*/*.yaml") if "problems" in read_yaml(file)]
        raise unknown("problem set", name, (f"{file.parent.name}/{file.stem}" for file in files))
    return read_yaml(path)["problems"]
