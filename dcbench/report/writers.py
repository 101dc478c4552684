"""Writes a table as CSV, Markdown and booktabs LaTeX."""

from pathlib import Path

import pandas as pd

from dcbench.report import escape
from dcbench.report.table import Entry, Table
from dcbench.report.verdicts import Verdict, read_number

MARKS = {
    Verdict.REPRODUCED: "=",
    Verdict.BETTER: "+",
    Verdict.WORSE: "!",
    Verdict.ERRATUM: "e",
    Verdict.NOT_COMPARABLE: "",
    Verdict.NOT_RUN: "",
}
LEGEND = "Marks: = reproduced, + better, ! worse, e erratum; unmarked numbers are not compared."
LINES_A_PAGE = 48


def write_csv(frame: pd.DataFrame, path: Path) -> None:
    texts = [name for name in frame if not pd.api.types.is_numeric_dtype(frame[name])]
    safe = frame.copy()
    for name in texts:
        safe[name] = frame[name].astype(object).map(escape.spreadsheet)
    safe.rename(columns=escape.spreadsheet).to_csv(path, index=False, encoding="utf-8", lineterminator="\n")


def write_table(table: Table, folder: Path) -> None:
    stem = escape.file_name(table.name)
    write_csv(as_frame(table), folder / f"{stem}.csv")
    (folder / f"{stem}.md").write_text(as_markdown(table), encoding="utf-8")
    (folder / f"{stem}.tex").write_text(as_latex(table), encoding="utf-8")


def as_frame(table: Table) -> pd.DataFrame:
    columns: dict[str, list[object]] = {}
    for position, heading in enumerate(table.headings):
        entries = [row[position] for row in table.rows]
        columns[heading.name] = [entry.value for entry in entries]
        if any(entry.printed for entry in entries):
            columns[f"{heading.name}_published"] = [entry.printed for entry in entries]
            columns[f"{heading.name}_verdict"] = [entry.verdict or "" for entry in entries]
        if any(entry.flaw for entry in entries):
            columns[f"{heading.name}_flaw"] = [entry.flaw for entry in entries]
    return pd.DataFrame(columns, dtype=object)


def _flaws(table: Table) -> str:
    flaws = sorted({entry.flaw for row in table.rows for entry in row if entry.flaw})
    return f"A star marks a run that is not verified ({', '.join(flaws)})." if flaws else ""


def as_markdown(table: Table) -> str:
    def cell(entry: Entry) -> str:
        ours = escape.markdown(entry.text + ("*" if entry.flaw else ""))
        printed = f"({escape.markdown(entry.printed)})" if entry.printed else ""
        return " ".join(filter(None, [ours, printed, MARKS[entry.verdict] if entry.verdict else ""]))

    lines = [
        [escape.markdown(f"{heading.group} {heading.title}") for heading in table.headings],
        [":--" if heading.is_key else "--:" for heading in table.headings],
        *([cell(entry) for entry in row] for row in table.rows),
    ]
    legend = f"Printed values are in brackets. {LEGEND}" if table.published else ""
    note = escape.markdown(f"{table.note} {legend} {_flaws(table)}")
    grid = "\n".join(f"| {' | '.join(line)} |" for line in lines)
    return f"**{escape.markdown(table.title)}**\n\n{grid}\n" + (f"\n{note}\n" if note else "")


def _typeset(text: str) -> str:
    return escape.latex(text).replace("-", "$-$") if read_number(text) else escape.latex(text)


def _latex_lines(table: Table) -> list[str]:
    lines = []
    for row in table.rows:
        marks = [
            (MARKS[entry.verdict] if entry.verdict else "") + ("*" if entry.flaw else "") for entry in row
        ]
        ours = [
            _typeset(e.text) + (f"$^{{{mark}}}$" if mark else "") for e, mark in zip(row, marks, strict=True)
        ]
        lines.append(" & ".join(ours) + r" \\")
        if any(entry.printed for entry in row):
            printed = [rf"\textit{{{_typeset(entry.printed)}}}" if entry.printed else "" for entry in row]
            lines.append(" & ".join(printed) + r" \\ \addlinespace[2pt]")
    return lines


def as_latex(table: Table) -> str:
    """A table that fits a page shrinks to the line's width; a longer one is a `longtable`."""
    head, rules, first = [r"\toprule"], "", 1
    if groups := table.groups:
        head.append(" & ".join(rf"\multicolumn{{{k}}}{{c}}{{{escape.latex(g)}}}" for g, k in groups) + r" \\")
        for group, width in groups:
            rules += rf"\cmidrule(lr){{{first}-{first + width - 1}}}" if group else ""
            first += width
        head.append(rules)
    head += [" & ".join(escape.latex(heading.title) for heading in table.headings) + r" \\", r"\midrule"]
    legend = f"Printed values are in italics, under ours. {LEGEND}" if table.published else ""
    caption = rf"\caption{{{escape.latex(f'{table.title}. {table.note} {legend} {_flaws(table)}')}}}"
    layout = "{" + "".join("l" if heading.is_key else "r" for heading in table.headings) + "}"
    body = [*_latex_lines(table), r"\bottomrule"]
    if len(body) > LINES_A_PAGE:
        size = r"\tiny\tabcolsep=2pt" if len(table.headings) > 9 else r"\footnotesize\tabcolsep=4pt"
        opening = [r"% \usepackage{booktabs, longtable}", "{" + size, rf"\begin{{longtable}}{layout}"]
        parts = [*opening, caption + r" \\", *head, r"\endfirsthead", *head, r"\endhead", *body]
        return "\n".join([*parts, r"\end{longtable}}", ""])
    fitted = r"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%"
    opening = [r"% \usepackage{booktabs, graphicx}", r"\begin{table}", r"\centering\small", caption, fitted]
    return "\n".join(
        [*opening, rf"\begin{{tabular}}{layout}", *head, *body, r"\end{tabular}}", r"\end{table}", ""]
    )
