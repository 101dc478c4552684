"""Wächter and Biegler's example, on which line-search interior methods stall."""

from dataclasses import dataclass

from dcbench.families.base import Family
from dcbench.model.errors import require
from dcbench.model.nonlinear import NonlinearProgram


@dataclass(frozen=True, kw_only=True)
class WaechterBiegler(Family):
    """Minimise x over x^2 - w1 + a = 0, x - w2 - b = 0 and w >= 0, from (-2, 1, 1): Akoa 2005, (2.23)."""

    a: float = -1.0
    b: float = 2.0

    def __post_init__(self) -> None:
        require(self.b >= 0, f"b must not be negative, not {self.b}")

    @property
    def label(self) -> str:
        is_printed = self == type(self)()
        return "Wächter-Biegler" if is_printed else f"Wächter-Biegler(a={self.a:g}, b={self.b:g})"

    def kind(self) -> type[NonlinearProgram]:
        return NonlinearProgram

    def build(self) -> NonlinearProgram:
        return NonlinearProgram(
            lambda v: v[0],
            [-2.0, 1.0, 1.0],
            lambda v: [v[0] ** 2 - v[1] + self.a, v[0] - v[2] - self.b],
            row_lower=0.0,
            row_upper=0.0,
            lower=[None, 0.0, 0.0],
            name=self.label,
        )
