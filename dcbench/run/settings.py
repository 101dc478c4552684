"""The checked settings of one run."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from numbers import Real
from pathlib import Path
from typing import Any

from dcbench.model.errors import require, unknown

SCALES = ("smoke", "default", "full")
UNNAMED = "custom"
EXPERIMENT_KEYS = (
    *("name", "title", "description", "source", "time_limit", "memory_limit"),
    *("grids", "tables", "figures", "claims", "includes", "sources"),
)


def at_scale(value: Any, scale: str) -> Any:
    """Replace each `{smoke: ..., default: ..., full: ...}` by its value. A scale left out takes `default`."""
    if isinstance(value, Mapping):
        if value and set(value) <= set(SCALES):
            return at_scale(value.get(scale, value.get("default")), scale)
        return {key: at_scale(item, scale) for key, item in value.items()}
    if isinstance(value, list):
        scaled = [(item, at_scale(item, scale)) for item in value]
        return [new for old, new in scaled if new is not None or old is None]
    return value


def whole_number(name: str, value: Any, least: int) -> int:
    valid = isinstance(value, int) and not isinstance(value, bool) and value >= least
    require(valid, f"{name} must be a whole number from {least}, not {value!r}")
    return value


def limit(name: str, value: Any) -> float | None:
    valid = value is None or (isinstance(value, Real) and not isinstance(value, bool) and float(value) > 0)
    require(valid, f"{name} must be a positive number, not {value!r}")
    return None if value is None else float(value)


def check_experiment(experiment: Mapping[str, Any]) -> None:
    for key in experiment.keys() - EXPERIMENT_KEYS:
        if not key.startswith(("_", "x-")):  # a place for YAML anchors
            raise unknown("key in the experiment:", key, EXPERIMENT_KEYS)
    require(isinstance(experiment.get("includes"), list | None), "includes must be a list of experiments")
    for section in ("grids", "tables", "figures", "claims"):
        items = experiment.get(section) or {}
        named = isinstance(items, Mapping) and all(
            isinstance(item, Mapping | None) for item in items.values()
        )
        require(named, f"the experiment's {section} must be names, each with its own keys below it")


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@dataclass(frozen=True)
class Settings:
    """A configuration with its scale applied and its common options checked."""

    config: dict[str, Any]
    experiment: dict[str, Any]
    out: Path
    jobs: int
    #: Names the Hydra sweep that this is a job of. Its jobs' cells join in one plan.
    sweep: str = ""
    #: Whether to pass over what the store holds.
    afresh: bool = False

    def path(self, key: str) -> Path:
        require(self.config.get(key), f"action={self.config['action']} needs {key}=PATH")
        return Path(str(self.config[key])).expanduser()

    @classmethod
    def of(cls, config: dict[str, Any], sweep: str = "") -> "Settings":
        if config["scale"] not in SCALES:
            raise unknown("scale", config["scale"], SCALES)
        require(isinstance(config["grid"], Mapping), "grid takes an axis, as in 'grid.solver=[dca,bdca]'")
        whole_number("seed", config["seed"], 0)
        whole_number("repeats", config["repeats"], 1)
        limit("time_limit", config["time_limit"])
        limit("memory_limit", config["memory_limit"])
        require(isinstance(config["retry"], bool), f"retry must be true or false, not {config['retry']!r}")
        experiment = {"name": UNNAMED} | at_scale(config.get("experiment") or {}, config["scale"])
        check_experiment(experiment)
        experiment["name"] = str(experiment["name"])
        out = Path(str(config["out"] or f"results/runs/{experiment['name']}")).expanduser()
        jobs = _cores() if config["jobs"] is None else whole_number("jobs", config["jobs"], 1)
        return cls(config, experiment, out, jobs, sweep)
