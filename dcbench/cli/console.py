"""Progress and summaries on the terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from time import monotonic

from rich import progress as bars
from rich.console import Console

from dcbench.report.build import Report
from dcbench.report.escape import one_line
from dcbench.report.front import Front
from dcbench.report.values import as_text
from dcbench.report.verdicts import Verdict
from dcbench.run.cell import Cell
from dcbench.run.record import Record
from dcbench.run.runner import Progress

SECONDS_BETWEEN_LINES = 15
MOST_FAILURES_LISTED = 5


@contextmanager
def showing_progress(name: str, cells: int) -> Iterator[Progress]:
    """A bar on a terminal; in a log, a line now and then."""
    console, last_line = Console(stderr=True), monotonic()
    columns = bars.BarColumn(), bars.MofNCompleteColumn(), bars.TimeElapsedColumn()
    latest = bars.TextColumn("{task.description}", markup=False)
    with bars.Progress(
        *columns, latest, console=console, transient=True, disable=not console.is_terminal
    ) as bar:
        task = bar.add_task("")

        def begin(missing: int) -> None:
            print(f"{one_line(name)}: {cells} cells, {cells - missing} stored, {missing} to run", flush=True)
            bar.update(task, total=missing)

        def advance(cell: Cell, record: Record) -> None:
            nonlocal last_line
            bar.update(
                task, advance=1, description=one_line(f"{cell.instance.label} {cell.method.solver.label}")
            )
            if not console.is_terminal and monotonic() - last_line > SECONDS_BETWEEN_LINES:
                last_line = monotonic()
                console.out(f"  {bar.tasks[0].completed:.0f} of {bar.tasks[0].total:.0f}", highlight=False)

        yield Progress(begin, advance)


def print_summary(report: Report) -> None:
    runs = report.results.runs
    failed = runs[~runs.verified].sort_values("status", key=lambda status: status != "error", kind="stable")
    print(f"Runs:    {len(runs) - len(failed)} of {len(runs)} verified")
    lines = Counter(
        f"{run.solver} on {run.problem}: {run.status}. {run.message}" for run in failed.itertuples()
    )
    shown = list(lines.items())[:MOST_FAILURES_LISTED]
    for line, count in shown:
        print(" " * 9 + one_line(line) + (f" ({count} runs)" if count > 1 else ""))
    if others := len(failed) - sum(count for _, count in shown):
        print(f"         and {others} more")
    if report.results.pending:
        print(f"         {report.results.pending} cells have not run yet")
    if len(report.results.machines) > 1:
        print(
            f"Warning: the runs come from {len(report.results.machines)} machines; do not compare their times"
        )
    if len(report.verdicts):
        counts = report.verdicts.verdict.value_counts()
        listed = ", ".join(f"{counts[name]} {name.replace('_', ' ')}" for name in Verdict if name in counts)
        print(f"Printed: {len(report.verdicts)} numbers: {listed}")
    if len(report.claims):
        counts = report.claims.verdict.value_counts()
        words = {"holds": "hold", "fails": "fail", "inconclusive": "inconclusive"}
        print(
            "Claims:  "
            + ", ".join(f"{counts[name]} {word}" for name, word in words.items() if name in counts)
        )
    print(f"Report:  {report.page}")


def print_solution(report: Report) -> None:
    """What a user who solved one problem wants to know."""
    if len(report.results.runs) != 1:
        return
    run = report.results.runs.iloc[0].to_dict()
    axes = ", ".join(f"{axis} {run[axis]}" for axis in ("formulation", "decomposition", "start") if run[axis])
    lines = {
        "problem": f"{run['problem']}, {as_text(run['n']) or '?'} variables, {as_text(run['m']) or '?'} rows",
        "solver": f"{run['solver']} ({axes})",
        "stage": as_text(run.get("stage")),
        "status": f"{run['status']}, {'verified' if run['verified'] else 'not verified'}",
    }
    lines |= {name: as_text(run.get(name), ".10g") for name in ("objective", "bound", "iterations")}
    lines |= {name: as_text(run.get(name), ".3g") for name in ("gap", "infeasibility", "residual", "seconds")}
    for name, text in (lines | {"solution": str(report.solution or "")}).items():
        if text:
            print(f"  {name:<14}{one_line(text)}")


def print_front(front: Front) -> None:
    print()
    rows = [[entry.text for entry in row] for row in front.summary.rows]
    print_columns([[heading.title for heading in front.summary.headings], *rows])
    print(f"Report:  {front.page}")


def print_columns(rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  " + "  ".join(text.ljust(width) for text, width in zip(row, widths, strict=True)).rstrip())
