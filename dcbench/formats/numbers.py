"""Numbers as files spell them."""

import math
import re

from dcbench.formats.limits import check_dimension
from dcbench.model.errors import InputError

#: A decimal number without its sign. Fortran writes the exponent with a D.
UNSIGNED = r"(?:[0-9]++\.?+[0-9]*+|\.[0-9]++)(?:[eEdD][+-]?[0-9]++)?+"
NUMBER = re.compile(rf"[+-]?{UNSIGNED}")
#: A bound of this size or more is infinite, as it is to CPLEX and HiGHS.
INFINITE_BOUND = 1e20
LONGEST_QUOTED = 40


def quoted(text: str) -> str:
    """A piece of a file, fit for a one-line message."""
    return repr(text if len(text) <= LONGEST_QUOTED else text[:LONGEST_QUOTED] + "...")


def is_number(token: str) -> bool:
    return NUMBER.fullmatch(token) is not None


def extended(token: str) -> float:
    """A number that may be infinite."""
    try:
        value = float(token)
    except ValueError:
        value = float(token.lower().replace("d", "e")) if is_number(token) else math.nan
    if value != value or "_" in token:
        hint = " (write a decimal point)" if is_number(token.replace(",", ".")) else ""
        raise InputError(f"{quoted(token)} is not a number{hint}")
    return value


def number(token: str) -> float:
    value = extended(token)
    if math.isinf(value):
        raise InputError(f"{quoted(token)} is not a finite number")
    return value


def bound(token: str) -> float:
    value = extended(token)
    return value if abs(value) < INFINITE_BOUND else math.copysign(math.inf, value)


def integer(token: str, what: str) -> int:
    """A whole number, also when it was saved as 3.0 or 3e0."""
    if len(token) < 16 and token.isdecimal():
        return int(token)
    if not is_number(token) or not extended(token).is_integer():
        raise InputError(f"{what} must be a whole number, not {quoted(token)}")
    return int(extended(token))


def count(token: str, what: str, least: int = 0) -> int:
    """A number of things that follow in the file, and for which nothing is allocated in advance."""
    value = integer(token, f"the number of {what}")
    if value < least:
        raise InputError(f"the number of {what} must be at least {least}, not {value}")
    return value


def dimension(token: str, what: str, least: int = 0) -> int:
    """A number of things for which memory will be allocated."""
    return check_dimension(count(token, what, least), what)


def index(token: str, size: int, what: str, first: int = 1) -> int:
    """The position, from 0, of one of `size` things that the file numbers from `first`."""
    value = integer(token, what)
    if not first <= value < size + first:
        raise InputError(f"{what} {value} is outside {first} to {size + first - 1}")
    return value - first
