"""Writes the reference lists of the manual from the configuration and the code. `--check` only compares.

Each list replaces what stands between `<!-- generated -->` and `<!-- end -->` in its page.
"""

import dataclasses
import re
import sys
from collections.abc import Iterator, Mapping, Sequence
from importlib import import_module
from pathlib import Path
from typing import Any

import dcbench
from dcbench import catalog, presets
from dcbench.model.problem import Problem
from dcbench.report.escape import markdown
from dcbench.run.method import Mismatch, assemble
from dcbench.run.settings import at_scale

DOCS = Path(__file__).parent
SHORT = {
    "BilevelProgram": "bilevel",
    "BinaryQuadraticProgram": "0-1",
    "DCProgram": "DC",
    "MaxCut": "cut",
    "MonotoneProgram": "monotone",
    "NonlinearProgram": "NLP",
    "QuadraticProgram": "QP",
    "SemidefiniteProgram": "SDP",
    "Shakedown": "shakedown",
    "SupportVectorMachine": "SVM",
}


def table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in [headings, ["---"] * len(headings), *rows]) + "\n"


def prose(text: str) -> str:
    """Our own text, whose code spans stay as they are."""
    parts = re.split(r"(`[^`]*`)", text)
    return "".join(part if part.startswith("`") else markdown(part) for part in parts)


def options(group: str, name: str) -> str:
    preset = catalog.preset(group, name)
    listed = []
    for field in dataclasses.fields(catalog.locate(preset[catalog.TARGET])):
        value = preset.get(field.name, field.metadata.get("default", field.default))
        value = value.get("name", "...") if isinstance(value, Mapping) else value
        value = value if isinstance(value, str | int | float) else "null" if value is None else None
        text = (
            f"{value:g}"
            if isinstance(value, float)
            else str(value).lower()
            if isinstance(value, bool)
            else value
        )
        listed.append(f"`{field.name}`" if value is None else f"`{field.name}={text}`")
    return " ".join(listed)


def described(group: str) -> Iterator[tuple[str, str, str]]:
    for name in presets.shipped(group):
        yield f"`{name}`", markdown(catalog.preset(group, name)["description"]), options(group, name)


def public_classes() -> dict[str, type[Problem]]:
    found = {name: getattr(dcbench, name) for name in dcbench.__all__}
    classes = {
        name: kind for name, kind in found.items() if isinstance(kind, type) and issubclass(kind, Problem)
    }
    return classes | {"DCProgram": import_module("dcbench.model.dc").OracleDCProgram}


def solves(solver: str, kind: type[Problem]) -> bool:
    try:
        assemble(kind, catalog.choose("solver", solver))
    except Mismatch:
        return False
    return True


def solvers() -> str:
    classes = public_classes()
    rows = [
        [
            name,
            what,
            ", ".join(
                SHORT.get(title, title) for title, kind in classes.items() if solves(name.strip("`"), kind)
            ),
            own,
        ]
        for name, what, own in described("solver")
    ]
    parts = [table(["Solver", "What it is", "Classes", "Options"], rows)]
    for group in ("formulation", "decomposition", "start"):
        parts.append(
            f"## {group.title()}s\n\n"
            + table([group.title(), "What it is", "Options"], list(described(group)))
        )
    return "\n".join(parts)


def problems() -> str:
    rows = [
        [
            f"`dcbench.{name}`",
            prose((getattr(dcbench, name).__doc__ or "").splitlines()[0].rstrip(":")),
            f"`{assemble(kind).solver.name}`",
        ]
        for name, kind in public_classes().items()
    ]
    families = table(["Family", "What it is", "Options"], list(described("problem")))
    return (
        f"## Classes\n\n{table(['Class', 'What it is', 'Default solver'], rows)}\n## Families\n\n{families}"
    )


def each_experiment() -> Iterator[dict[str, Any]]:
    for name in catalog.preset("experiment", "all")["includes"]:
        yield at_scale(catalog.preset("experiment", name), "full")


def experiments() -> str:
    parts = []
    for experiment in each_experiment():
        shown = [spec for part in ("tables", "figures") for spec in experiment.get(part, {}).values() if spec]
        titles = "".join(f"- {markdown(spec['title'])}\n" for spec in shown if "title" in spec)
        about = f"{markdown(experiment['title'])}. {markdown(experiment['description'])}"
        parts.append(f"## {experiment['name']}\n\n{about}\n\n{titles}")
    return "\n".join(parts)


def errata() -> str:
    by_source: dict[str, dict[str, list[str]]] = {}
    for experiment in each_experiment():
        for spec in filter(None, experiment.get("tables", {}).values()):
            source, _, name = (spec.get("published") or "").partition("/")
            for erratum in spec.get("errata", []):
                by_source.setdefault(source, {}).setdefault(erratum["proof"], []).append(f"`{name}`")
    return "\n".join(
        f"## {source}\n\n"
        + table(
            ["Table", "Proof"],
            [[", ".join(dict.fromkeys(names)), markdown(proof)] for proof, names in proofs.items()],
        )
        for source, proofs in by_source.items()
    )


def main() -> int:
    outdated = []
    for write in (solvers, problems, experiments, errata):
        page = DOCS / f"{write.__name__}.md"
        text = page.read_text(encoding="utf-8")
        before, _, after = re.split(r"(?s)(?<=<!-- generated -->\n)(.*)(?=<!-- end -->)", text)
        if (current := f"{before}\n{write()}\n{after}") != text:
            outdated.append(page.name)
            if "--check" not in sys.argv:
                page.write_text(current, encoding="utf-8")
    if outdated and "--check" in sys.argv:
        print(f"outdated: {', '.join(outdated)}; run python -m docs.generate")
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
