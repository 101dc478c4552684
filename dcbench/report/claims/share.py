"""Over the verified runs, the column `part` is on average below the share `below` of the column `whole`."""

from collections.abc import Mapping
from typing import Any

from dcbench.report.claim import Evidence
from dcbench.report.select import select
from dcbench.run.results import Results

KEYS = ("where", "part", "whole", "below")


def test(spec: Mapping[str, Any], results: Results) -> Evidence:
    runs = select(results.runs, spec.get("where"), {"verified": True})
    pairs = runs.reindex(columns=[spec["part"], spec["whole"]]).astype(float)
    shares = (pairs[spec["part"]] / pairs[spec["whole"]]).dropna()
    if shares.empty:
        return Evidence(None, "no run bears on it")
    figure = f"{spec['part']} is {shares.mean():.1%} of {spec['whole']}, on average over {len(shares)} runs"
    return Evidence(bool(shares.mean() < spec["below"]), figure)
