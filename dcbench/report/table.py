"""A finished table, ready for any format."""

from dataclasses import dataclass, field
from typing import Any

from dcbench.report.verdicts import Verdict


@dataclass(frozen=True)
class Heading:
    name: str
    title: str
    #: The method whose columns it stands among, if any.
    group: str = ""
    is_key: bool = False


@dataclass(frozen=True)
class Entry:
    """Our figure, with the printed one where there is one."""

    text: str = ""
    value: Any = None
    printed: str = ""
    verdict: Verdict | None = None
    reason: str = ""
    #: What is wrong with the runs behind it, such as `time_limit`.
    flaw: str = ""


@dataclass(frozen=True)
class Table:
    name: str
    title: str
    note: str
    headings: list[Heading]
    rows: list[list[Entry]]
    #: The printed table that it is held against, as `source/table`.
    published: str = ""
    row_names: list[str] = field(default_factory=list)

    @property
    def groups(self) -> list[tuple[str, int]]:
        """Each stretch of columns under one group, with its width. Empty if no column has a group."""
        spans: list[tuple[str, int]] = []
        for heading in self.headings:
            same = bool(spans) and spans[-1][0] == heading.group
            spans.append((heading.group, spans.pop()[1] + 1 if same else 1))
        return spans if any(group for group, _ in spans) else []

    def verdict_rows(self) -> list[dict[str, Any]]:
        source, _, table = self.published.rpartition("/")
        return [
            {
                "source": source,
                "table": table,
                "row": name,
                "column": heading.name,
                "published": entry.printed,
            }
            | {"ours": entry.value, "verdict": str(entry.verdict), "reason": entry.reason}
            for name, row in zip(self.row_names, self.rows, strict=False)
            for heading, entry in zip(self.headings, row, strict=True)
            if entry.verdict
        ]
