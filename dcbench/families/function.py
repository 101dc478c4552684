"""A user's plain function as a problem family."""

import contextlib
import inspect
from dataclasses import dataclass
from typing import ClassVar, Self

from dcbench.families.base import Family
from dcbench.model.errors import InputError, require
from dcbench.model.function import FunctionComponent, function_name
from dcbench.model.problem import Problem


@dataclass(frozen=True, kw_only=True)
class FunctionFamily(FunctionComponent, Family):
    """`function(**options)` returns a problem. With a return annotation, planning need not call it."""

    offered: ClassVar[tuple[str, ...]] = ("seed",)
    seed: int = 0

    def drawn(self, seed: int) -> Self | None:
        return super().drawn(seed) if self.wanted else None

    @property
    def label(self) -> str:
        named = self.options | ({"seed": self.seed} if self.wanted else {})  # type: ignore[operator]
        options = ", ".join(f"{name}={value}" for name, value in named.items())
        return function_name(self.function) + (f"({options})" if options else "")

    def kind(self) -> type[Problem]:
        with contextlib.suppress(NameError, AttributeError):
            promised = inspect.signature(self.function, eval_str=True).return_annotation
            if isinstance(promised, type) and issubclass(promised, Problem) and hasattr(promised, "kind"):
                return promised
        try:
            return type(self.build())
        except InputError:
            raise
        except Exception as error:
            raise InputError(f"{self.label} failed: {type(error).__name__}: {error}") from error

    def build(self) -> Problem:
        problem = self.call(seed=self.seed)
        require(
            isinstance(problem, Problem), f"{self.label} returned a {type(problem).__name__}, not a problem"
        )
        return problem
