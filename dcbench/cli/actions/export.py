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
    files = [path for part in {"", *parts_of(settings.out)} for path in _small_files(settings.out / part)]
    also = settings.config["also"]
    for name in also if isinstance(also, list) else [also]:
        path = Path(str(name))
        is_inside = not path.is_absolute() and ".." not in path.parts
        require(is_inside and (settings.out / path).is_file(), f"{path} is no file within {settings.out}")
        files.append(settings.out / path)
    for path in files:
        (target := destination / path.relative_to(settings.out)).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, target)
    print(f"Copied {len(files)} files to {destination}")
    return 0


def _small_files(folder: Path) -> list[Path]:
    require((folder / "verdicts.csv").is_file(), f"{folder} holds no report")
    files = [path for pattern in PATTERNS for path in folder.glob(pattern)]
    runs = folder / "runs.csv"
    if runs.is_file() and runs.read_bytes().count(b"\n") <= MOST_RUNS + 1:
        files.append(runs)
    return files
