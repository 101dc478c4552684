"""A conclusion that a source draws, as a test on our runs."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from dcbench.report.kinds import module_of
from dcbench.run.results import Results

CLAIM_COLUMNS = ("source", "claim", "statement", "verdict", "evidence")


@dataclass(frozen=True)
class Evidence:
    """What a module of `report.claims` returns from `test(spec, results)`. None is inconclusive."""

    holds: bool | None
    figure: str


def claim_row(name: str, spec: Mapping[str, Any], results: Results) -> dict[str, str]:
    evidence = module_of("claims", spec.get("kind")).test(spec, results)
    verdict = "inconclusive" if evidence.holds is None else "holds" if evidence.holds else "fails"
    source = spec.get("source", results.experiment.get("source", ""))
    return dict(
        zip(CLAIM_COLUMNS, (source, name, spec.get("statement", ""), verdict, evidence.figure), strict=True)
    )
