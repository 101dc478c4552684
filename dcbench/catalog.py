"""Finds components by name in `conf/` and builds them with checked options."""

import dataclasses
import numbers
import types
import typing
from collections.abc import Mapping, Sequence
from functools import cache
from importlib import import_module
from typing import Any

import numpy as np

from dcbench.model.errors import InputError, require, unknown
from dcbench.resources import CONF, read_yaml

TARGET = "_target_"


@cache
def names(group: str) -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in (CONF / group).glob("*.yaml")))


def name_key(group: str) -> str:
    """The key that names an entry. A problem's own `name` is an option of its family."""
    return "family" if group == "problem" else "name"


def preset(group: str, name: object) -> dict[str, Any]:
    if not isinstance(name, str) or name not in names(group):
        raise unknown("problem family" if group == "problem" else group, name, names(group))
    return dict(read_yaml(CONF / group / f"{name}.yaml"))


@dataclasses.dataclass(frozen=True)
class Choice:
    """A value on an axis: the component, the preset it came from, and the options that depart from it."""

    name: str
    component: Any
    changed: Mapping[str, Any] = dataclasses.field(default_factory=dict)
    given_label: str = ""

    @property
    def label(self) -> str:
        options = ", ".join(f"{key}={_short(value)}" for key, value in self.changed.items())
        return self.given_label or (f"{self.name}({options})" if options else self.name)


def _short(value: Any) -> str:
    if isinstance(value, Mapping):
        return "(" + ", ".join(f"{key}={_short(v)}" for key, v in value.items() if key != TARGET) + ")"
    if isinstance(value, list | tuple | np.ndarray):
        return "[" + (", ".join(map(_short, value)) if len(value) <= 4 else f"{len(value)} values") + "]"
    return f"{value:g}" if isinstance(value, float) else str(value)


def complete(group: str, entry: Any) -> tuple[dict[str, Any], dict[str, Any]]:
    """The preset behind an entry, and the entry as a mapping. One with a `_target_` needs no preset."""
    key = name_key(group)
    entry = dict(entry) if isinstance(entry, Mapping) else {key: entry}
    require(key in entry, f"a {group} entry needs a {key!r}: {entry}")
    if TARGET in entry and entry[key] not in names(group):
        return {key: entry[key], TARGET: entry[TARGET]}, entry
    return preset(group, entry[key]), entry


def choose(group: str, entry: Any) -> Choice:
    """Build a component from its name, or from `{name: ..., label: ..., option: value}`."""
    defaults, entry = complete(group, entry)
    name = str(entry[name_key(group)])
    about = (name_key(group), "label", "description")
    options = {key: value for key, value in (defaults | entry).items() if key not in about}
    component = build(options, f"{group} {name}")
    changed = {
        key: value
        for key, value in entry.items()
        if key not in (*about, TARGET) and (key not in defaults or not np.array_equal(defaults[key], value))
    }
    return Choice(name, component, changed, str(entry.get("label", "")))


def locate(path: str) -> Any:
    module, _, attribute = path.rpartition(".")
    try:
        return getattr(import_module(module), attribute)
    except (ImportError, AttributeError, ValueError) as error:
        raise InputError(f"cannot import {path!r}: {error}") from None


@cache
def option_types(target: type) -> dict[str, Any]:
    hints = typing.get_type_hints(target)
    return {field.name: hints[field.name] for field in dataclasses.fields(target) if field.init}


def build(config: Mapping[str, Any], what: str) -> Any:
    """Call the dataclass that `_target_` names, after checking the name and type of each option."""
    target = locate(config[TARGET])
    hints = option_types(target)
    options = {key: value for key, value in config.items() if key != TARGET}
    for key in options.keys() - hints.keys():
        raise unknown(f"option of {what}:", key, hints)
    for field in dataclasses.fields(target):
        if "group" in field.metadata:
            value = options.get(field.name, field.metadata["default"])
            options[field.name] = _parts(field.metadata["group"], value)
        elif field.name in options:
            options[field.name] = _coerce(options[field.name], hints[field.name], f"{what}: {field.name}")
        elif field.init and field.default is field.default_factory is dataclasses.MISSING:
            raise InputError(f"{what} needs the option {field.name!r}")
    try:
        return target(**options)
    except InputError as error:
        raise InputError(f"{what}: {error}") from None


def _parts(group: str, value: Any) -> Any:
    if isinstance(value, list | tuple):
        return tuple(_parts(group, item) for item in value)
    return choose(group, value).component if isinstance(value, str | Mapping) else value


def _coerce(value: Any, hint: Any, what: str) -> Any:
    origin, arguments = typing.get_origin(hint), typing.get_args(hint)
    if isinstance(value, Mapping) and TARGET in value:
        return build(value, what)
    if origin in (typing.Union, types.UnionType):
        failures = []
        for alternative in arguments:
            try:
                return _coerce(value, alternative, what)
            except InputError as error:
                failures.append(error)
        raise failures[0]
    if origin is typing.Literal:
        if value not in arguments:
            raise unknown(f"value for {what}:", value, map(str, arguments))
        return value
    if origin is tuple:
        is_list = isinstance(value, Sequence | np.ndarray) and not isinstance(value, str)
        require(is_list, f"{what} must be a list, not {value!r}")
        return tuple(_coerce(item, arguments[0], what) for item in value)
    if hint in (int, float):
        is_number = isinstance(value, numbers.Real) and not isinstance(value, bool) and value == value
        wanted = "a whole number" if hint is int else "a number"
        require(is_number and (hint is float or value % 1 == 0), f"{what} must be {wanted}, not {value!r}")
        return hint(value)
    if origin is None and isinstance(hint, type) and hint is not Any:
        require(isinstance(value, hint), f"{what} must be of type {hint.__name__}, not {value!r}")
    return value
