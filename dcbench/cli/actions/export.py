"""Copies the small text outputs of a run to `destination`, to be kept under version control."""

import shutil
from pathlib import Path

from dcbench.model.errors import require
from dcbench.report.front import parts_of
from dcbench.run.settings import Settings

PATTERNS = ("manifest.json", "verdicts.csv", "claims.csv", "summary.md", "tables/*.md")
#: With this many runs or fewer, `runs.csv` is small enough to go too, and the copy can serve as a baseline.
MOST_RUNS = 1000


def act(settings: Settings) -> int:
    destination = settings.path("destination")
    require(destination.resolve() != settings.out.resolve(), "destination must be another folder than out")
    parts = {"", *parts_of(settings.out)}
    copied = sum(_export(settings.out / part, destination / part) for part in parts)
    print(f"Copied {copied} files to {destination}")
    return 0


def _export(folder: Path, destination: Path) -> int:
    require((folder / "verdicts.csv").is_file(), f"{folder} holds no report")
    files = [path for pattern in PATTERNS for path in folder.glob(pattern)]
    runs = folder / "runs.csv"
    if runs.is_file() and runs.read_bytes().count(b"\n") <= MOST_RUNS + 1:
        files.append(runs)
    for path in files:
        (target := destination / path.relative_to(folder)).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, target)
    return len(files)
