"""Cuts a CPLEX LP file into section keywords, numbers, names and operators."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from dcbench.formats.draft import unsupported
from dcbench.formats.numbers import quoted
from dcbench.formats.text import Source
from dcbench.model.errors import InputError

_SECTIONS = {
    "min": r"min(?:imi[sz]e|imum)?",
    "max": r"max(?:imi[sz]e|imum)?",
    "rows": r"subject\s+to:?|such\s+that:?|s\.t\.?|st\.?",
    "lazy": r"lazy\s+constraints",
    "bounds": r"bounds?",
    "general": r"general\s+constraints|generals?|gen|integers?",
    "binary": r"binary|binaries|bin",
    "semi": r"semi-continuous|semis?",
    "sos": r"sos[12]?",
    "cuts": r"user\s+cuts",
    "pwl": r"pwl(?:obj)?",
    "end": r"end",
}
_SECTION = re.compile(
    r"\s*+(?:" + "|".join(f"(?P<{name}>{words})" for name, words in _SECTIONS.items()) + r")(?!\S)",
    re.IGNORECASE,
)
_USED_AS_NAME = re.compile(r"\s*+(?:[-+*^:<>=]|free\s*$)", re.IGNORECASE)
# In 2d1 the d1 is a name, so a Fortran exponent needs its sign, and a capital D or two digits.
_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]++\.?+[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]++|(?:D[+-]|d[+-][0-9])[0-9]++(?![\w.]))?+)"
    r"|(?P<implies>->|<->)"
    r"|(?P<relation><=|=<|>=|=>|==|[<>=≤≥])"
    r"|(?P<operator>[-+*^:\[\]/])"
    r"|(?P<name>[^-+*^:\[\]/<>=≤≥\s.,;](?:[^-+*^:\[\]<>=≤≥\s]++|\[[^\[\]\s^*]*+\])*+)"
    r"|(?P<stray>\S)"
)


class Token(NamedTuple):
    #: `section`, `number`, `name`, `relation`, or the operator itself.
    kind: str
    text: str
    line: int


def tokens(source: Source, variables: Collection[str]) -> Iterator[Token]:
    """A keyword counts at the beginning of a line, unless it is plainly one of the `variables`."""
    section = ""
    for line in source.lines():
        number, line = source.line, line.partition("\\")[0]
        if not section and line.lstrip().startswith("#"):
            continue
        if (match := _SECTION.match(line)) and _opens(match, section, variables):
            section, line = str(match.lastgroup), line[match.end() :]
            if "constraints" in match[0].lower() and section == "general":
                raise unsupported("general constraints")
            yield Token("section", section, number)
        for match in _TOKEN.finditer(line):
            kind, text = str(match.lastgroup), match[0]
            if kind == "stray":
                raise source.error_at(number, f"unexpected {quoted(text)} in {quoted(line.strip())}")
            if kind == "implies":
                raise unsupported("indicator constraints")
            yield Token(text if kind == "operator" else kind, text, number)
    raise InputError("the file ends without End: it is truncated")


def _opens(match: re.Match[str], section: str, variables: Collection[str]) -> bool:
    if match.lastgroup in ("min", "max"):
        return not section
    if match.lastgroup == "rows":
        return section in ("min", "max")
    is_variable = match[0].strip() in variables and match.string[0].isspace()
    return not is_variable and not _USED_AS_NAME.match(match.string, match.end())
