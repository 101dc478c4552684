"""The CUTEst collection."""

from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache
from importlib import metadata
from typing import Literal, Self

from dcbench.families.base import Family
from dcbench.families.cute_quadratic import BUILDERS
from dcbench.families.s2mpj import library
from dcbench.families.s2mpj.loading import as_quadratic, load
from dcbench.model.errors import require, unknown
from dcbench.model.nonlinear import NonlinearProgram
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram


@cache
def _spellings() -> dict[str, str]:
    return {name.upper(): name for name in (*library.names(), *BUILDERS)}


@cache
def _version() -> str:
    return metadata.version("optiprofiler")


@dataclass(frozen=True, kw_only=True)
class CUTEst(Family):
    """One problem by `name`, sized by its number of variables `n` or by its file's own `parameters`.

    In a grid, `name` may be a pattern such as `HS*`, and the other options select by kind and default size.
    `constraints: general` means linear or nonlinear ones.
    """

    name: str = "*"
    n: int | None = None
    parameters: tuple[float, ...] = ()
    program: Literal["any", "quadratic", "nonlinear"] = "any"
    constraints: Literal["any", "none", "bounds", "linear", "nonlinear", "general"] = "any"
    has_objective: bool | None = None
    min_n: int = 0
    max_n: int | None = None
    max_m: int | None = None

    def __post_init__(self) -> None:
        require(self.n is None or self.n > 0, f"n must be positive, not {self.n}")
        require(self.n is None or not self.parameters, "give n or parameters, not both")
        if not self._is_pattern:
            if self.name.upper() not in _spellings():
                raise unknown("CUTEst problem", self.name, _spellings().values())
            object.__setattr__(self, "name", _spellings()[self.name.upper()])
            is_ours = self.name not in library.names()
            require(self.n or not is_ours, f"S2MPJ lacks {self.name}; give n to have it built directly")

    @property
    def _is_pattern(self) -> bool:
        return any(mark in self.name for mark in "*?[")

    @property
    def label(self) -> str:
        sizes = ", ".join(f"{value:g}" for value in self.parameters)
        return f"{self.name}({sizes})" if sizes else self.name

    def content(self) -> str:
        return f"{_version()} {self.kind().__name__}"

    def kind(self) -> type[Problem]:
        is_quadratic = self.name in BUILDERS or self.name in library.quadratic_names()
        return QuadraticProgram if is_quadratic else NonlinearProgram

    def members(self) -> list[Self]:
        if not self._is_pattern:
            return [type(self)(name=self.name, n=self.n, parameters=self.parameters)]
        chosen = [name for name, entry in library.index().items() if self._selects(name, entry)]
        require(chosen, f"no CUTEst problem matches {self.name!r} with these kinds and sizes")
        return [type(self)(name=name, n=self.n, parameters=self.parameters) for name in sorted(chosen)]

    def _selects(self, name: str, entry: library.Entry) -> bool:
        program = "quadratic" if name in library.quadratic_names() else "nonlinear"
        return (
            fnmatchcase(name.upper(), self.name.upper())
            and self.program in ("any", program)
            and self.constraints in ("any", entry.constraints, "general" if entry.m else "any")
            and self.has_objective in (None, entry.has_objective)
            and entry.n >= self.min_n
            and (self.max_n is None or entry.n <= self.max_n)
            and (self.max_m is None or entry.m <= self.max_m)
        )

    def build(self) -> Problem:
        require(not self._is_pattern, f"{self.name!r} selects several problems: name one, or use a grid")
        if self.n and self.name in BUILDERS:
            return BUILDERS[self.name](self.n)
        program = self._sized(self.n) if self.n else self._loaded(self.parameters)
        return as_quadratic(program) if self.kind() is QuadraticProgram else program

    def _loaded(self, parameters: tuple[float, ...]) -> NonlinearProgram:
        taken = library.parameter_names(self.name)
        takes = f"the size parameters {', '.join(taken)}" if taken else "no size parameter"
        require(len(parameters) <= len(taken), f"{self.name} takes {takes}")
        return load(self.name, parameters)

    def _sized(self, n: int) -> NonlinearProgram:
        entry, taken = library.index().get(self.name), library.parameter_names(self.name)
        sizes = entry.sizes | {entry.n: ()} if entry else {}
        listed = ", ".join(map(str, sorted(sizes))) or "none"
        refusal = f"{self.name} has no known size n = {n} (listed: {listed}); " + (
            f"give parameters=[{', '.join(taken)}]" if taken else "its size is fixed"
        )
        # Where the parameter is something else, such as a grid's side, n would build a huge instance.
        counts_variables = all(values in ((), (size,)) for size, values in sizes.items())
        require(n in sizes or (taken[:1] == ["N"] and counts_variables), refusal)
        program = load(self.name, sizes.get(n, (n,)))
        require(program.n == n, refusal)
        return program
