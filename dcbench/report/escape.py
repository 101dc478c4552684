"""Keeps users' text as text in each output format."""

import re
import unicodedata
from typing import Any

from dcbench.report.verdicts import read_number

_LATEX = {char: f"\\{char}" for char in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "[": "{[}",  # after a line break, a bracket or a star would be read as an argument
    "]": "{]}",
    "*": "{*}",
}
_UNSET_IN_LATEX = "ÐðÞþ«»ĄąĘęĐđĦħĮįĸĿŀŉŊŋŦŧŲųſ"


def one_line(text: object) -> str:
    return " ".join("".join(char if char.isprintable() else " " for char in str(text)).split())


def latex(text: object) -> str:
    """Letters beyond the Latin ones are spelt out, since pdfLaTeX stops at them."""

    def spelt(char: str) -> str:
        if char.isascii() or ("\xc0" <= char <= "\u017f" and char not in _UNSET_IN_LATEX):
            return _LATEX.get(char, char)
        return f"(U+{ord(char):04X})"

    return "".join(map(spelt, unicodedata.normalize("NFC", one_line(text))))


def markdown(text: object) -> str:
    return re.sub(r"([\\`*_\[\]<>|&#~$!])", r"\\\1", one_line(text))


def spreadsheet(value: Any) -> Any:
    """A leading apostrophe keeps a spreadsheet from taking text for a formula."""
    is_formula = isinstance(value, str) and value.lstrip().startswith(tuple("=+-@")) and value.strip("- ")
    return f"'{value}" if is_formula and read_number(value) is None else value


def file_name(text: object) -> str:
    return re.sub(r"[^\w.-]", "_", str(text)).strip(".")[:100] or "_"
