"""Finds components by name and builds them with checked options."""

import dataclasses
import numbers
import os
import re
import sys
import types
import typing
from collections.abc import Mapping, Sequence
from functools import cache
from importlib import import_module, invalidate_caches
from typing import Any

import numpy as np

from dcbench import presets
from dcbench.model.component import Component
from dcbench.model.errors import InputError, require, unknown
from dcbench.model.function import function_name
from dcbench.presets import TARGET, name_key

#: What wraps a plain function on each axis.
ADAPTERS = {
    "problem": "dcbench.families.function.FunctionFamily",
    "decomposition": "dcbench.axes.decompositions.function.FunctionDecomposition",
    "start": "dcbench.axes.starts.function.FunctionStart",
    "solver": "dcbench.solvers.function.FunctionSolver",
}
_IMPORT_PATH = re.compile(r"\w+([.:]\w+)+")


def names(group: str) -> tuple[str, ...]:
    return tuple(sorted(presets.shipped(group) | presets.added(group)))


def preset(group: str, name: object) -> dict[str, Any]:
    """The options behind a name, an import path such as `mine.solve`, or a function itself."""
    if callable(name):
        return {name_key(group): function_name(name), TARGET: name}
    if isinstance(name, str) and (found := presets.find(group, name)):
        return found
    if isinstance(name, str) and group != "experiment" and _IMPORT_PATH.fullmatch(name):
        return {name_key(group): name, TARGET: name}
    raise unknown("problem family" if group == "problem" else group, name, names(group))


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
    name = str(defaults[name_key(group)])
    about = (name_key(group), "label", "description")
    options = {key: value for key, value in (defaults | entry).items() if key not in about}
    target = locate(options[TARGET])
    if not is_component(target):
        require(group in ADAPTERS and callable(target), f"{name} cannot serve as a {group}")
        own = {key: value for key, value in options.items() if key != TARGET}
        options = {TARGET: ADAPTERS[group], "function": target, "options": own}
    component = build(options, f"{group} {name}")
    changed = {
        key: value
        for key, value in entry.items()
        if key not in (*about, TARGET) and (key not in defaults or not np.array_equal(defaults[key], value))
    }
    return Choice(name, component, changed, str(entry.get("label", defaults.get("label", ""))))


def is_component(target: Any) -> bool:
    return isinstance(target, type) and issubclass(target, Component)


def locate(path: Any) -> Any:
    """What an import path names. Its module may lie in the working folder."""
    if callable(path):
        return path
    module, _, attribute = str(path).replace(":", ".").rpartition(".")
    require(module and attribute != "py", f"write an import path as module.function, not {path!r}")
    if module not in sys.modules and not module.startswith("dcbench."):
        invalidate_caches()
        if "" not in sys.path and os.getcwd() not in sys.path:
            sys.path.append(os.getcwd())
    try:
        found = import_module(module)
    except (Exception, SystemExit) as error:
        raise InputError(f"cannot import {path!r}: {type(error).__name__}: {error}") from error
    if not hasattr(found, attribute):
        where = getattr(found, "__file__", None) or module
        raise unknown(f"name in {where}:", attribute, (name for name in dir(found) if name[0] != "_"))
    return getattr(found, attribute)


@cache
def option_types(target: Any) -> dict[str, Any]:
    if not dataclasses.is_dataclass(target):
        return {}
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
    is_entry = isinstance(value, str | Mapping) or callable(value)
    return choose(group, value).component if is_entry else value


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
