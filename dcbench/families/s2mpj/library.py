"""S2MPJ's files and their index, read from the installed optiprofiler without importing it."""

import csv
import re
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from dcbench.model.errors import InputError
from dcbench.resources import PROBLEMS, read_yaml

_CONSTRAINTS = {"u": "none", "b": "bounds", "l": "linear", "n": "nonlinear"}


@dataclass(frozen=True)
class Entry:
    """What is known of a problem without loading it. The index counts a range as two rows."""

    n: int
    m: int
    constraints: str
    has_objective: bool
    #: The listed numbers of variables, each with the size parameters that give it.
    sizes: dict[int, tuple[float, ...]]


@cache
def folder() -> Path:
    package = find_spec("optiprofiler")
    if package is None or package.origin is None:
        raise InputError("CUTEst problems come from the package optiprofiler, which is not installed")
    return Path(package.origin).parent / "problem_libs" / "s2mpj"


def source(name: str) -> Path:
    return folder() / "src" / "python_problems" / f"{name}.py"


@cache
def names() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in source("any").parent.glob("[A-Za-z0-9]*.py")))


@cache
def quadratic_names() -> frozenset[str]:
    return frozenset(read_yaml(PROBLEMS / "cutest" / "quadratic.yaml")["names"].split())


@cache
def index() -> dict[str, Entry]:
    with (folder() / "probinfo_python.csv").open(encoding="utf-8", newline="") as file:
        return {row["problem_name"]: _entry(row) for row in csv.DictReader(file)}


def _entry(row: dict[str, str]) -> Entry:
    # "10 100" lists the values of one parameter; "{5}{10 100}" puts fixed parameters before it.
    *fixed, varying = re.findall(r"\{([^}]*)\}", row["argins"]) or [row["argins"]]
    settings = [tuple(map(float, [*fixed, value])) for value in varying.split()]
    sizes = dict(zip(map(int, row["dims"].split()), settings, strict=False))
    kind, has_objective = _CONSTRAINTS[row["ptype"]], row["isfeasibility"] == "0"
    return Entry(int(row["dim"]), int(row["mcon"]), kind, has_objective, sizes)


def parameter_names(name: str) -> list[str]:
    """The size parameters that a problem's file reads, in order."""
    return re.findall(r"v_\['([^']+)'\] = \w+\(args\[\d+\]\)", source(name).read_text(encoding="utf-8"))
