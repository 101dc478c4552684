"""Where a name comes from: the working folder's `conf/`, an installed package, or our own `conf/`."""

import sys
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from dcbench.model.errors import require
from dcbench.resources import CONF, parse_yaml, read_yaml

TARGET = "_target_"
OPEN_GROUPS = ("experiment", "problem", "formulation", "decomposition", "start", "solver", "executor")
SUFFIXES = (".yaml", ".yml")


def name_key(group: str) -> str:
    """The key that names an entry. A problem's own `name` is an option of its family."""
    return "family" if group == "problem" else "name"


@cache
def shipped(group: str) -> dict[str, Path]:
    return {path.stem: path for path in sorted((CONF / group).glob("*.yaml"))}


def added(group: str) -> dict[str, Path | str]:
    """Each name that is not ours, with its file or its import path."""
    if group not in OPEN_GROUPS:
        return {}
    folder = Path.cwd() / "conf" / group
    is_theirs = folder != CONF / group and folder.is_dir()
    files = sorted(path for path in folder.iterdir() if path.suffix in SUFFIXES) if is_theirs else []
    return _registered(group) | {path.stem: path for path in files}


@cache
def _registered(group: str) -> dict[str, Path | str]:
    found: dict[str, Path | str] = {}
    for point in metadata.entry_points(group=f"dcbench.{group}s"):
        if point.name in shipped(group) or point.name in found:
            _notice(f"the {group} name {point.name!r} is taken; call {point.value} by its import path")
        else:
            found[point.name] = point.value
    return found


def find(group: str, name: str) -> dict[str, Any] | None:
    """The preset of this name. A user's file goes before ours, and a notice says so."""
    ours, theirs = shipped(group).get(name), added(group).get(name)
    if isinstance(theirs, str):
        return {name_key(group): name, "description": f"From {theirs}", TARGET: theirs}
    if theirs is None:
        return dict(read_yaml(ours)) if ours else None
    if ours and ours.read_bytes() != theirs.read_bytes():
        _notice(f"your conf/{group}/{theirs.name} takes the place of the built-in {group} {name!r}")
    return from_file(group, theirs)


def from_file(group: str, path: Path) -> dict[str, Any]:
    content = parse_yaml(path)
    require(isinstance(content, dict), f"{path} must hold keys with values")
    require(group == "experiment" or TARGET in content, f"{path} needs '{TARGET}: module.function'")
    return (
        {name_key(group): path.stem}
        | content
        | ({} if group == "experiment" else {name_key(group): path.stem})
    )


def announce_unread() -> None:
    """Say so if the working folder has namesakes of our files that cannot take their place."""
    for ours in (CONF / "config.yaml", *shipped("kind").values()):
        theirs = Path("conf") / ours.relative_to(CONF)
        if theirs.is_file() and theirs.read_bytes() != ours.read_bytes():
            _notice(f"your {theirs} is not read; put its settings in an experiment or on the command line")


@cache
def _notice(text: str) -> None:
    print(f"dcbench: note: {text}", file=sys.stderr)
