"""Users' tables: printed values, known optima, runs."""

from collections.abc import Collection
from unicodedata import normalize

from dcbench.formats.csv_numbers import plain_numbers
from dcbench.formats.csv_records import Record, records
from dcbench.formats.numbers import is_number, quoted
from dcbench.formats.text import PathLike, Source
from dcbench.model.errors import require

MOST_TITLES = 10


def read_table(path: PathLike, known: Collection[str] = ()) -> list[dict[str, str]]:
    """Each row as text, by the names in the header. Numbers get a decimal point and keep their digits.

    A column that matches a name in `known`, whatever its case, takes that name and marks the header.
    """
    source = Source(path)
    with source.blamed():
        return [row for _, row in numbered_rows(source, known)]


def numbered_rows(source: Source, known: Collection[str] = ()) -> list[tuple[int, dict[str, str]]]:
    source.text = normalize("NFC", source.text)
    found, delimiter = records(source)
    require(found, "the file is empty")
    spelling = {name.casefold(): name for name in known}
    header, *rows = found[_header_position(found, spelling) :]
    names = [
        name if name in known else spelling.get(name.casefold(), name)
        for name in header.cells[: header.width]
    ]
    source.line, seen = header.line, set()
    require(not all(map(is_number, names)), "the first row holds only numbers: the table needs a header")
    for name in filter(None, names):
        require(name not in seen, f"the column {quoted(name)} appears twice")
        seen.add(name)
    rows = [row for row in rows if row.cells != header.cells]  # files joined end to end repeat it
    for row in rows:
        if row.width > len(names):
            hint = "; quote a cell that contains a comma" if delimiter == "," else ""
            raise source.error_at(row.line, f"{row.width} cells under a header of {len(names)}{hint}")
    plain_numbers(source, rows, delimiter)
    source.line = 0
    # An unnamed first column holds the rows' labels, under the key "". Other unnamed ones are left out.
    kept = [
        (k, name) for k, name in enumerate(names) if name or (k == 0 and any(row.cells[0] for row in rows))
    ]
    return [(line, {name: cells[k] if k < len(cells) else "" for k, name in kept}) for line, cells in rows]


def _header_position(found: list[Record], known: Collection[str]) -> int:
    top = found[:MOST_TITLES]
    matches = [sum(cell.casefold() in known for cell in record.cells) for record in top]
    if max(matches) > 1:
        return matches.index(max(matches))
    if all(record.width <= 1 for record in top):
        return matches.index(max(matches))
    for k, (record, following) in enumerate(zip(top, found[1:], strict=False)):
        heads = following.width > record.width and not any(map(is_number, following.cells))
        if record.width > 1 and not heads:
            return k
    return len(top) - 1
