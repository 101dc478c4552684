"""Holds the results in `out` against those in `baseline`, and runs nothing."""

from pathlib import Path

from dcbench.model.errors import require
from dcbench.report.comparison import Snapshot, compare
from dcbench.report.escape import one_line
from dcbench.report.front import parts_of
from dcbench.report.values import as_text
from dcbench.report.writers import write_csv
from dcbench.run.settings import Settings

MOST_LISTED = 20


def act(settings: Settings) -> int:
    return compare_folders(settings.path("baseline"), settings.out)


def compare_folders(baseline: Path, out: Path) -> int:
    return max(_compare_one(baseline / name, out / name) for name in parts_of(out))


def _compare_one(baseline: Path, out: Path) -> int:
    now = Snapshot.of(out)
    pending = now.results.pending if now.results else 0
    require(not pending, f"{pending} cells of {out} have not run yet; finish the run before comparing")
    found = compare(Snapshot.of(baseline), now)
    require(found.common, f"{out} and {baseline} have no cell in common")
    write_csv(found.changes, listing := out / "comparison.csv")
    alone = f"{found.only_baseline} only in the baseline, {found.only_now} only here"
    print(f"{out} against {baseline}: {found.common} cells in common, {alone}")
    for name, before, after in found.manifests[:MOST_LISTED]:
        print("  " + one_line(f"{name}: {before} -> {after}")[:160])
    if len(found.manifests) > MOST_LISTED:
        print(f"  and {len(found.manifests) - MOST_LISTED} more differences between the manifests")
    if found.untimed:
        print(f"Times are not compared: {found.untimed}.")
    for row in found.changes.head(MOST_LISTED).to_dict("records"):
        change = f"{as_text(row['baseline'], '.9g') or 'none'} -> {as_text(row['now'], '.9g') or 'none'}"
        print("  " + one_line(f"{row['effect']}, {row['what']}: {change}, {row['where']}"))
    regressions = len(found.regressions)
    print(f"{regressions} regressions, {len(found.changes) - regressions} improvements: {listing}")
    return int(regressions > 0)
