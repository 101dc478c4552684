"""A method is one value on each axis between a problem and its result."""

from dataclasses import dataclass
from importlib.util import find_spec
from typing import Any

from dcbench import catalog
from dcbench.catalog import Choice
from dcbench.model.errors import InputError
from dcbench.model.problem import Problem

AXES = ("formulation", "decomposition", "start", "solver")


class Mismatch(InputError):
    """The parts are each valid, but make no sense together."""


@dataclass(frozen=True)
class Method:
    """An axis that the solver ignores holds None."""

    formulation: Choice
    decomposition: Choice | None
    start: Choice | None
    solver: Choice

    @property
    def choices(self) -> dict[str, Choice]:
        return {axis: choice for axis in AXES if (choice := getattr(self, axis))}

    @property
    def labels(self) -> dict[str, str]:
        return dict.fromkeys(AXES, "") | {axis: choice.label for axis, choice in self.choices.items()}

    @property
    def random(self) -> bool:
        return any(choice.component.random for choice in self.choices.values())

    def missing_extra(self) -> str:
        """What to install before it can run; empty if nothing."""
        for choice in self.choices.values():
            for module, extra in choice.component.requires.items():
                if find_spec(module) is None:
                    return f'{choice.name} needs {module}: in a clone of dcbench, pip install ".[{extra}]"'
        return ""


def kind_defaults(kind: type[Problem]) -> dict[str, Any]:
    return catalog.preset("kind", kind.kind)


def assemble(
    kind: type[Problem],
    solver: Choice | None = None,
    formulation: Choice | None = None,
    decomposition: Choice | None = None,
    start: Choice | None = None,
) -> Method:
    """Fill the open axes with defaults that suit the rest, or raise `Mismatch` with the reason."""
    defaults = kind_defaults(kind)
    if solver is None:
        candidates = [catalog.choose("solver", entry) for entry in defaults["solvers"]]
        # A default solver that ignores an axis which the caller set would drop that choice unseen.
        heeding = [
            candidate
            for candidate in candidates
            if (not decomposition or candidate.component.decompositions())
            and (not start or candidate.component.starts())
        ]
        attempts = [(candidate, formulation) for candidate in heeding or candidates]
    elif formulation is None:
        attempts = [(solver, catalog.choose("formulation", entry)) for entry in defaults["formulations"]]
    else:
        return _fit(kind, solver, formulation, decomposition, start)
    failures = []
    for attempt in attempts:
        try:
            return assemble(kind, *attempt, decomposition, start)
        except Mismatch as mismatch:
            failures.append(mismatch)
    raise failures[-1]


def _fit(
    kind: type[Problem],
    solver: Choice,
    formulation: Choice,
    decomposition: Choice | None,
    start: Choice | None,
) -> Method:
    program = formulation.component.yields(kind)
    if program is None:
        raise Mismatch(f"the formulation {formulation.name} does not apply to a {kind.__name__}")
    what = f"a {kind.__name__}" if program is kind else f"the formulation {formulation.name}"
    if not solver.component.applies_to(program):
        raise Mismatch(f"the solver {solver.name} does not apply to {what}")

    def settle(axis: str, chosen: Choice | None, preferred: tuple[str, ...]) -> Choice | None:
        if not preferred:
            return None
        preferred = (*kind_defaults(kind).get(f"{axis}s", ()), *preferred)
        for candidate in [chosen] if chosen else (catalog.choose(axis, name) for name in preferred):
            if candidate.component.applies_to(program):
                return candidate
        if chosen:
            raise Mismatch(f"the {axis} {chosen.name} does not apply to {what}")
        raise Mismatch(f"the solver {solver.name} has no {axis} for {what}")

    decomposition = settle("decomposition", decomposition, solver.component.decompositions())
    if decomposition and (objection := solver.component.objection(decomposition.component)):
        raise Mismatch(f"{solver.name} cannot use the decomposition {decomposition.name}: {objection}")
    return Method(formulation, decomposition, settle("start", start, solver.component.starts()), solver)
