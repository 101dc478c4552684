"""Pairs runs with the values that a published table gives for their problems."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from dcbench.model.errors import require
from dcbench.report.select import select
from dcbench.run.results import Results


def with_reference(spec: Mapping[str, Any], results: Results) -> pd.DataFrame:
    """The verified runs in `where`, with `reference` and `shortfall`, in percent of it, of their `measure`.

    `published` names the table, `key` its column of problems' names, and `column` that of the values.
    """
    name = spec["published"]
    require(name in results.printed, f"no table of this experiment is held against {name}")
    values = {row[spec["key"]]: float(row[spec["column"]]) for row in results.printed[name]}
    runs = select(results.runs, spec.get("where"), {"verified": True, "problem": list(values)})
    reference = runs.problem.map(values).astype(float)
    shortfall = 100 * (reference - runs[spec.get("measure", "objective")]) / reference.abs()
    return runs.assign(reference=reference, shortfall=shortfall).dropna(subset="shortfall")
