"""What the components that wrap a user's plain function share."""

import inspect
import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, ClassVar

from dcbench.model.component import Component
from dcbench.model.errors import InputError, unknown


def function_name(function: Any) -> str:
    named = getattr(function, "func", function)
    bound = ", ".join(f"{name}={value}" for name, value in getattr(function, "keywords", {}).items())
    return str(getattr(named, "__name__", type(named).__name__)).strip("<>") + (f"({bound})" if bound else "")


@dataclass(frozen=True, kw_only=True)
class FunctionComponent(Component):
    """The function's further parameters are its options, except those that it asks us for by name."""

    #: What the function is always given, in order, and what it may ask for.
    given: ClassVar[tuple[str, ...]] = ()
    offered: ClassVar[tuple[str, ...]] = ()

    function: Callable[..., Any]
    options: Mapping[str, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        signature = inspect.signature(self.function)
        if all(parameter.kind is not parameter.VAR_KEYWORD for parameter in signature.parameters.values()):
            for name in self.options.keys() - signature.parameters.keys():
                raise unknown("option", name, list(signature.parameters)[len(self.given) :])
        try:
            signature.bind(*self.given, **dict.fromkeys([*self.options, *self.wanted]))
        except TypeError as error:
            call = f"{function_name(self.function)}({', '.join([*self.given, *self.options])})"
            raise InputError(f"cannot call {call}: {error}") from None

    @cached_property
    def wanted(self) -> list[str]:
        parameters = list(inspect.signature(self.function).parameters)[len(self.given) :]
        return [name for name in self.offered if name in parameters and name not in self.options]

    @property
    def random(self) -> bool:
        return bool({"rng", "seed"} & set(self.wanted))

    def data_files(self) -> list[Path]:
        """The files that its options name. Their content belongs to the result."""
        texts = (value for value in self.options.values() if isinstance(value, str))
        return [Path(text) for text in texts if os.path.isfile(text)]

    def call(self, *arguments: Any, **offers: Any) -> Any:
        return self.function(*arguments, **self.options, **{name: offers[name] for name in self.wanted})
