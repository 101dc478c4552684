"""The cells that asv follows. They come from the experiments' smoke scale, so the two cannot drift."""

import os
import pkgutil
from collections import defaultdict
from pathlib import Path

import pandas as pd

import dcbench.solvers
from dcbench.run.cell import Cell
from dcbench.run.config import compose_config, included
from dcbench.run.grid import plan
from dcbench.run.settings import Settings

#: Each package of our own solvers is a family.
FAMILIES = [found.name for found in pkgutil.iter_modules(dcbench.solvers.__path__) if found.ispkg]
FAMILIES.remove("peers")
CELLS_A_FAMILY = 12
REFERENCE = Path(__file__).parents[2] / "results" / "reference" / "smoke"


def tracked_cells() -> dict[str, list[tuple[Cell, float]]]:
    """An even sample of each family's cells, each with its objective in the reference run.

    `DCBENCH_TRACKED` names one experiment to take them from, in the place of `all`.
    """
    overrides = [f"+experiment={os.environ.get('DCBENCH_TRACKED', 'all')}", "scale=smoke"]
    found: dict[str, list[tuple[Cell, float]]] = defaultdict(list)
    for settings in included(Settings.of(compose_config(overrides))):
        objectives = _reference_objectives(settings.experiment["name"])
        for cell in plan(settings).cells:
            family = type(cell.method.solver.component).__module__.split(".")[2]
            found[family].append((cell, objectives.get(_identity(cell.labels), float("nan"))))
    return {family: cells[:: -(-len(cells) // CELLS_A_FAMILY)] for family, cells in found.items()}


def _identity(labels: dict) -> tuple[str, ...]:
    names = "problem", "formulation", "decomposition", "start", "solver", "seed"
    return (*(str(labels[name]) for name in names), str(labels.get("problem.n", "")).removesuffix(".0"))


def _reference_objectives(experiment: str) -> dict[tuple[str, ...], float]:
    path = REFERENCE / experiment / "runs.csv"
    runs = pd.read_csv(path, dtype=str).fillna("").to_dict("records") if path.is_file() else []
    return {_identity(run): float(run["objective"]) for run in runs if run["verified"] == "True"}
