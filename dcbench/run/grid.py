"""Expands an experiment's grids into cells, and prunes what makes no sense."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import product
from typing import Any

from dcbench import catalog
from dcbench.catalog import Choice
from dcbench.model.component import Component
from dcbench.model.errors import require, unknown
from dcbench.model.problem import Problem
from dcbench.run.cell import Cell, Instance, Limits, method_digest
from dcbench.run.entries import expand, listed
from dcbench.run.fingerprint import digest, forget_sources
from dcbench.run.method import AXES, Method, Mismatch, assemble
from dcbench.run.settings import Settings, at_scale, limit, whole_number

GRID_KEYS = ("problem", *AXES, "seed", "time_limit", "memory_limit", "keep_iterates")
DEFAULT_TIME_LIMIT = 600.0
UNREAD = Choice("", Component())


@dataclass
class Plan:
    cells: list[Cell] = field(default_factory=list)
    #: Each reason for leaving combinations out, with their number.
    pruned: Counter[str] = field(default_factory=Counter)


def plan(settings: Settings) -> Plan:
    """The cells in the order written. A cell that several grids contain appears once."""
    result = Plan()
    forget_sources()
    known: dict[tuple[str, ...], Cell] = {}
    limits: dict[str, Limits] = {}
    for name, written in (settings.experiment.get("grids") or {"main": {}}).items():
        if written is None or ("problem" in written and written["problem"] in (None, [])):
            continue  # left out at this scale
        for cell in _Grid(name, written, settings).cells(result.pruned):
            if limits.setdefault(cell.key, cell.limits) != cell.limits:  # another run, so another key
                cell = replace(cell, key=digest([cell.key, cell.limits.seconds, cell.limits.megabytes]))
            kept = known.setdefault((cell.key, cell.instance.label, *cell.method.labels.values()), cell)
            if name not in kept.grids:
                kept.grids.append(name)
    # Cells of one instance go together, so that a worker builds it once.
    by_instance: dict[str, list[Cell]] = {}
    for cell in known.values():
        by_instance.setdefault(cell.instance.digest, []).append(cell)
    result.cells = [cell for cells in by_instance.values() for cell in cells]
    require(result.cells, f"nothing to run: {next(iter(result.pruned), 'the grid is empty')}")
    return result


class _Grid:
    def __init__(self, name: str, written: Mapping[str, Any], settings: Settings) -> None:
        for key in written.keys() - GRID_KEYS:
            raise unknown(f"key in the grid {name}:", key, GRID_KEYS)
        self._written, self._config = written, settings.config
        self._replaced = at_scale(settings.config["grid"], settings.config["scale"])

        def nearest(key: str) -> float | None:
            layers = (settings.config, written, settings.experiment)
            return limit(key, next((layer[key] for layer in layers if layer.get(key) is not None), None))

        self._limits = Limits(nearest("time_limit") or DEFAULT_TIME_LIMIT, nearest("memory_limit"))
        self._axes = {axis: self._choices(axis) for axis in AXES}
        self._methods: dict[type[Problem], tuple[list[tuple[Method, str]], list[str]]] = {}

    def _choices(self, axis: str) -> list[Choice]:
        """An option that is set on every entry stays out of their labels, by which tables find them."""
        choices, group = (
            [catalog.choose(axis, entry) for entry in self._entries(axis)],
            self._config.get(axis) or {},
        )
        if group and catalog.name_key(axis) not in group:
            for index, choice in enumerate(choices):
                own = {name: value for name, value in choice.changed.items() if name not in group}
                choices[index] = replace(choice, given_label=replace(choice, changed=own).label)
        named: dict[str, Any] = {}
        for choice in choices:
            same = named.setdefault(f"{choice.label} {choice.changed}", choice.component) == choice.component
            require(same, f"two entries on the {axis} axis are both called {choice.label}; give each a label")
        return choices

    def _entries(self, axis: str) -> list[dict[str, Any]]:
        """`grid.solver=` or `solver=` replaces the axis; a lone `solver.option=` is set on each entry."""
        group = self._config.get(axis) or {}
        chosen = catalog.name_key(axis) in group
        written = self._replaced[axis] or (group if chosen else self._written.get(axis))
        require(written or not group, f"{axis}.{next(iter(group), '')} needs {axis}=NAME beside it")
        return list(expand(axis, written or [], {} if chosen else group))

    def _seeds(self) -> list[int]:
        written = listed(
            self._written.get("seed", 0) if self._replaced["seed"] is None else self._replaced["seed"]
        )
        offsets = written if isinstance(written, list) else [written]
        require(offsets, "the list of seeds is empty")
        return [self._config["seed"] + whole_number("a seed", offset, 0) for offset in offsets]

    def _instances(self) -> Iterator[tuple[Instance, list[int]]]:
        """Each instance with the seeds to run it on. A random family draws an instance for each seed."""
        entries, seeds = self._entries("problem"), self._seeds()
        require(entries, "nothing to run: give +experiment=NAME or problem=FAMILY (action=list shows them)")
        for entry in entries:
            choice = catalog.choose("problem", entry)
            for member in choice.component.members():
                if "seed" in entry or member.drawn(0) is None:
                    yield Instance.of(replace(choice, component=member)), seeds
                else:
                    for seed in seeds:
                        yield Instance.of(replace(choice, component=member.drawn(seed))), [seed]

    def _methods_for(self, kind: type[Problem]) -> tuple[list[tuple[Method, str]], list[str]]:
        if kind is Problem:  # an instance that cannot be read: one cell records why
            return [(Method(catalog.choose("formulation", "native"), None, None, UNREAD), "")], []
        if kind not in self._methods:
            methods, reasons = {}, []
            values: list[list[Choice] | list[None]] = [self._axes[axis] or [None] for axis in AXES]
            for chosen in product(*values):
                try:
                    method = assemble(kind, **dict(zip(AXES, chosen, strict=True)))
                except Mismatch as mismatch:
                    reasons.append(str(mismatch))
                else:
                    methods[method_digest(method), *method.labels.values()] = method
            self._methods[kind] = [(method, identity[0]) for identity, method in methods.items()], reasons
        return self._methods[kind]

    def cells(self, pruned: Counter[str]) -> Iterator[Cell]:
        repeats, keep_iterates = self._config["repeats"], bool(self._written.get("keep_iterates"))
        for instance, seeds in self._instances():
            methods, reasons = self._methods_for(instance.kind)
            pruned.update(reasons)
            for method, identity in methods:
                random = method.random
                for seed in seeds if random else seeds[:1]:
                    key = digest(
                        [instance.digest, identity, seed if random else None, repeats, keep_iterates]
                    )
                    yield Cell(key, instance, method, seed, self._limits, repeats, keep_iterates)
