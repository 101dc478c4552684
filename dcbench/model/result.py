"""What a solver says, what the verifier finds, and the two together."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from dcbench.model.arrays import Vector, frozen


class Status(StrEnum):
    """Why a solver stopped. It says nothing about the point: the verifier does."""

    CONVERGED = "converged"
    ITERATION_LIMIT = "iteration_limit"
    TIME_LIMIT = "time_limit"
    MEMORY_LIMIT = "memory_limit"
    STALLED = "stalled"
    INFEASIBLE = "infeasible"
    UNBOUNDED = "unbounded"
    ERROR = "error"
    SKIPPED = "skipped"

    def __repr__(self) -> str:
        return repr(self.value)


#: In the place of a count of iterations that is not known.
UNCOUNTED = -1


@dataclass(frozen=True, eq=False)
class Outcome:
    """A solver's own account of its run."""

    x: Vector | None
    status: Status
    iterations: int = 0
    #: A proved bound on the optimum, in the sense of the program solved.
    bound: float | None = None
    #: Multipliers of the rows. The verifier may check them as a certificate; it never trusts them.
    multipliers: Vector | None = None
    message: str = ""
    #: Further figures, such as restarts. Each becomes a column of the runs, and one whose name ends in
    #: `_objective` is turned back to the original sense.
    extras: Mapping[str, float | str] = field(default_factory=dict)
    #: Further arrays, stored with the run.
    arrays: Mapping[str, Vector] = field(default_factory=dict)


@dataclass(frozen=True)
class Finding:
    """What the verifier found at a point."""

    verified: bool
    objective: float
    infeasibility: float
    residual: float
    message: str = ""
    extras: Mapping[str, float | str] = field(default_factory=dict)
    #: A bound on the optimum that the verifier proved from the offered multipliers.
    bound: float | None = None


class Trace(Mapping[str, Vector]):
    """Read-only columns with one entry for each recorded iteration."""

    def __init__(self, columns: Mapping[str, Any] | None = None) -> None:
        self._columns = {name: frozen(values) for name, values in (columns or {}).items()}

    def __getitem__(self, name: str) -> Vector:
        return self._columns[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    def __repr__(self) -> str:
        return f"Trace({', '.join(self)})"


@dataclass(frozen=True, eq=False, kw_only=True)
class Result:
    """One run. `x`, `objective` and `bound` belong to the original problem, in its own sense."""

    status: Status
    verified: bool
    objective: float
    bound: float | None
    infeasibility: float
    residual: float
    #: None if a user's function did not say.
    iterations: int | None
    seconds: float
    setup_seconds: float
    cpu_seconds: float
    solver: str
    formulation: str
    decomposition: str
    start: str
    message: str
    x: Vector = field(repr=False)
    trace: Trace = field(repr=False)
    extras: Mapping[str, float | str] = field(repr=False)
    arrays: Mapping[str, Vector] = field(repr=False)
