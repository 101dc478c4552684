"""Which files a folder or a glob means, and what to call each."""

import glob
import os
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from dcbench.formats.arrays import file_set
from dcbench.formats.detection import SUFFIXES, detect
from dcbench.formats.optima import NAME_COLUMNS
from dcbench.formats.reading import parts
from dcbench.formats.text import Source, plain_name
from dcbench.model.errors import InputError, require

_NOT_PROBLEMS = re.compile(
    r"(readme|licen[cs]e|copying|changelog|makefile|optima)(\..*)?|(\.|~\$).*|.*~"
    r"|.*\.(sol|solu|col|row|bas|log|out|bak|md|rst|tex|bib|html|pdf|png|py|pyc|ipynb|sh|ya?ml|toml|ini"
    r"|db|sqlite|zip|docx?|xlsx?|ods)",
    re.IGNORECASE,
)
#: A folder that holds one of these is the output of a run, or a Python environment.
_FOREIGN = {"manifest.json", "pyvenv.cfg"}
_TABLE_HEADER = re.compile(
    rf"(^|[,;\t])[ \"]*({'|'.join(NAME_COLUMNS)}|source|solver)[ \"]*([,;\t]|$)", re.IGNORECASE
)


def problem_files(pattern: str, format: str | None) -> list[Path]:
    """One file for each problem, in natural order: G2 before G10."""
    if os.path.isdir(pattern):
        found = list(_below(Path(pattern)))
    else:
        found = [Path(name) for name in glob.glob(pattern, recursive=True) if os.path.isfile(name)]
        require(found, f"{pattern}: no such file" + (" matches" if glob.has_magic(pattern) else " or folder"))
    candidates = [path for path in found if not _NOT_PROBLEMS.fullmatch(plain_name(path).name)]
    verdicts = {path: _is_problem(path, format) for path in candidates}
    # An unrecognised file that is named like recognised ones is more likely damaged than foreign.
    usual = {(path.parent, plain_name(path).suffix) for path, verdict in verdicts.items() if verdict}
    kept = {
        parts(path)[1][0]
        for path, verdict in verdicts.items()
        if verdict
        or (verdict is None and path.suffix != ".txt" and (path.parent, plain_name(path).suffix) in usual)
    }
    require(kept, f"{pattern}: no file there holds a problem in a known format")
    return sorted(
        kept, key=lambda path: (re.sub(r"\d+", lambda digits: digits[0].zfill(20), str(path)), path)
    )


def _below(folder: Path) -> Iterator[Path]:
    for parent, folders, files in os.walk(folder):
        if _FOREIGN & set(files) and Path(parent) != folder:
            folders.clear()
            continue
        folders[:] = [name for name in folders if not name.startswith((".", "__"))]
        yield from (Path(parent, name) for name in files)


def _is_problem(path: Path, format: str | None) -> bool | None:
    """None if nothing tells."""
    source, suffix = Source(path), plain_name(path).suffix.lower()
    if file_set(path) or SUFFIXES.get(suffix, "csv") not in ("csv", "bilevel"):
        return True
    try:
        found = detect(source)
        if found == "csv":
            top = (line[:1000].strip(",;\t ") for line in islice(source.lines(), 5))
            return not any(_TABLE_HEADER.search(line) and not line.isalpha() for line in top)
        if found == "bilevel":
            return "_objective" in source.text.lower()
    except InputError:
        return True if suffix in SUFFIXES or plain_name(path).name != path.name else None
    return True if found or format else None


def labels(paths: list[Path]) -> list[str]:
    """Problems' names, lengthened by their folders and then their suffixes until they all differ."""
    options = []
    for path in paths:
        name, folders = parts(path)[0], Path(os.path.abspath(path)).parent.parts[1:]
        prefixes = ["/".join([*folders[k:], ""]) for k in range(len(folders), -1, -1)]
        options.append([[prefix + ending for prefix in prefixes] for ending in (name, path.name)])
    twins = Counter(option[0][-1] for option in options)
    ladders = [option[twins[option[0][-1]] > 1] for option in options]
    rungs = [0] * len(paths)
    while True:
        chosen = [ladder[rung] for ladder, rung in zip(ladders, rungs, strict=True)]
        uses = Counter(chosen)
        clashing = [k for k, label in enumerate(chosen) if uses[label] > 1 and rungs[k] + 1 < len(ladders[k])]
        if not clashing:
            return chosen
        for k in clashing:
            rungs[k] += 1
