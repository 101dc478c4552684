"""What a line of an MPS file is: a comment, the head of a section, or fields."""

from dcbench.model.errors import require

UNSUPPORTED = {
    "SOS": "special ordered sets",
    "SETS": "special ordered sets",
    "INDICATORS": "indicator constraints",
    "CSECTION": "conic constraints",
    "GENCONS": "general constraints",
    "PWLOBJ": "piecewise linear objectives",
    "PWLCON": "piecewise linear constraints",
    "USERCUTS": "user cuts",
    "SCENARIOS": "scenarios",
}
_WITH_ARGUMENT = {"OBJSENSE", "OBJSENS", "OBJNAME", "QSECTION", "QCMATRIX"}
_LINEAR = {"NAME", "ROWS", "LAZYCONS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA"}
_SECTIONS = _LINEAR | _WITH_ARGUMENT | {"QUADOBJ", "QUADS", "HESSIAN", "QMATRIX", *UNSUPPORTED}
_FIELDS = ((1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61))
_GAPS = ((0, 1), (3, 4), (12, 14), (22, 24), (36, 39), (47, 49), (61, 72))


def is_comment(line: str, fields: list[str]) -> bool:
    """An indented name may begin with * or #, so there the mark must stand alone."""
    return line[0] in "*#" or fields[0] in ("*", "#")


def section_of(line: str, fields: list[str], current: str) -> str:
    """The section that the line opens, if any. A set or a column may well be called RHS."""
    word = fields[0].upper()
    if word not in _SECTIONS:
        return ""
    if len(fields) == 1 or (current in ("", "NAME") and word in ("NAME", *_WITH_ARGUMENT)):
        return word
    if word in _WITH_ARGUMENT and len(fields) == 2:
        return word
    return word if word in ("CSECTION", "QSECTION", "QCMATRIX") and not line[0].isspace() else ""


def free_fields(line: str) -> list[str]:
    return line.split()


def fixed_fields(line: str) -> list[str]:
    """The fields that are not blank. Columns 73 to 80 are a card's number, and $ begins a comment."""
    for column in (14, 39):
        line = line[:column] if line[column : column + 1] == "$" else line
    aligned = not any(line[begin:end].strip() for begin, end in _GAPS)
    fields = [field for begin, end in _FIELDS if (field := line[begin:end].strip())]
    require(aligned and fields, "the line is not in the fixed columns that names with blanks require")
    return fields
