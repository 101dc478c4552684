"""The error that wrong input raises."""

from collections.abc import Iterable
from difflib import get_close_matches

MOST_NAMES_LISTED = 12


class InputError(ValueError):
    """Wrong input. The message is one line that names the cause."""


class UnknownName(InputError):
    """A slip of the pen, where another `InputError` may be a solver's honest refusal."""


def require(condition: object, message: str) -> None:
    if not condition:
        raise InputError(message)


def unknown(what: str, name: object, known: Iterable[str]) -> InputError:
    """The error for a name that does not exist, with the nearest one that does."""
    names = {candidate.lower(): candidate for candidate in sorted(known)}
    if nearest := get_close_matches(str(name).lower(), names, n=1, cutoff=0.5):
        return UnknownName(f"unknown {what} {name!r}; did you mean {names[nearest[0]]!r}?")
    listed = ", ".join(list(names.values())[:MOST_NAMES_LISTED]) or "none"
    more = ", ..." if len(names) > MOST_NAMES_LISTED else ""
    return UnknownName(f"unknown {what} {name!r}; known: {listed}{more}")
