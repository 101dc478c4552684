"""Pairs runs with the values that a published table gives for their problems."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from dcbench.model.errors import require
from dcbench.report.select import canonical, fill, select
from dcbench.run.results import Results


def with_reference(spec: Mapping[str, Any], results: Results) -> pd.DataFrame:
    """The runs in `where` that have a published value, with its `row` and their `shortfall` in percent of it.

    `published` names the table and `column` its values. `match` pairs its rows with runs, as in a table.
    The `measure` (objective) is better when lower, or with `higher` when higher. The shortfall is infinite
    for a run that is not verified, and NaN for one that lacks the measure.
    """
    name, match, column = spec["published"], spec["match"], spec["column"]
    require(name in results.printed, f"no table of this experiment is held against {name}")
    printed = {
        tuple(canonical(fill(template, row)) for template in match.values()): (index, float(row[column]))
        for index, row in enumerate(results.printed[name])
        if row[column]
    }
    runs = select(results.runs, spec.get("where"), {"status": {"not": "skipped"}})
    keys = (tuple(canonical(run.get(key)) for key in match) for run in runs.to_dict("records"))
    pairs = [printed.get(key, (None, None)) for key in keys]
    runs = runs.assign(**pd.DataFrame(pairs, runs.index, ["row", "reference"], float)).dropna(subset="row")
    excess = 100 * (runs[spec.get("measure", "objective")] - runs.reference) / runs.reference.abs()
    shortfall = -excess if spec.get("higher") else excess
    return runs.assign(shortfall=shortfall.astype(float).where(runs.verified.astype(bool), float("inf")))
