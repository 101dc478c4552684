"""Compares one printed number with ours."""

import re
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

from dcbench.model.errors import unknown

#: What a difference means. `value` has no better side, and `zero` asks only that both be small.
RULES = ("value", "minimum", "maximum", "count", "zero")
ZERO = 1e-6
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?")


class Verdict(StrEnum):
    REPRODUCED = "reproduced"
    BETTER = "better"
    WORSE = "worse"
    ERRATUM = "erratum"
    NOT_COMPARABLE = "not_comparable"
    NOT_RUN = "not_run"


@dataclass(frozen=True)
class Printed:
    value: float
    #: One unit of the last printed digit; zero for an exact fraction.
    unit: float


def read_number(text: str) -> Printed | None:
    """A printed decimal or fraction; None for anything else."""
    text = text.strip().lower().replace("d", "e").replace("\N{MINUS SIGN}", "-")
    text = re.sub(r"\s*[x×*·]\s*10\^[{(]?([+-]?\d+)[})]?", r"e\1", text.rstrip("*†‡ "))  # less footnote marks
    if fraction := re.fullmatch(r"([+-]?\d+)/([1-9]\d*)", text):
        return Printed(int(fraction[1]) / int(fraction[2]), 0.0)
    if not _NUMBER.fullmatch(text):
        return None
    return Printed(float(text), float(f"1e{Decimal(text).as_tuple().exponent}"))


@dataclass(frozen=True)
class Comparison:
    """A column's rule and tolerance.

    The tolerance is `units` of the last printed digit (a half for rounding, one for truncation),
    or `atol`, or `rtol` times the printed value, whichever is largest.
    """

    rule: str = "value"
    units: float = 0.5
    atol: float = 0.0
    rtol: float = 0.0

    def __post_init__(self) -> None:
        if self.rule not in RULES:
            raise unknown("rule", self.rule, RULES)

    def judge(self, printed: Printed, ours: float) -> tuple[Verdict, str]:
        if self.rule == "zero":
            return self._judge_zero(printed.value, ours)
        # The last term keeps a value that lies exactly half-way from failing by rounding.
        tolerance = max(self.units * printed.unit, self.atol, self.rtol * abs(printed.value))
        difference = ours - printed.value
        if abs(difference) <= tolerance + 1e-12 * max(abs(printed.value), not printed.unit):
            return Verdict.REPRODUCED, "equal" if not difference else f"within {tolerance:.2g}"
        sides = ("fewer", "more") if self.rule == "count" else ("lower", "higher")
        reason = f"{abs(difference):.3g} {sides[bool(difference > 0)]} than printed"
        gains = self.rule != "value" and (difference > 0) == (self.rule == "maximum")
        return Verdict.BETTER if gains else Verdict.WORSE, reason

    def _judge_zero(self, printed: float, ours: float) -> tuple[Verdict, str]:
        zero = self.atol or ZERO
        if max(abs(ours), abs(printed)) <= zero:
            return Verdict.REPRODUCED, f"both are zero to {zero:g}"
        if abs(ours) <= abs(printed):
            return Verdict.BETTER, "nearer to zero than printed"
        return Verdict.WORSE, f"further from zero than printed, and than {zero:g}"
