"""Writes a small working folder to start from. It overwrites nothing."""

import shutil
from pathlib import Path

from dcbench.model.errors import require
from dcbench.resources import STARTER
from dcbench.run.settings import Settings


def act(settings: Settings) -> int:
    folder = settings.out if settings.config["out"] else Path()
    found = (path for path in STARTER.rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    files = sorted(path.relative_to(STARTER) for path in found)
    for name in files:
        require(
            not (folder / name).exists(), f"{folder / name} exists already; choose another folder with out="
        )
    for name in files:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(STARTER / name, folder / name)
        print(f"  {folder / name}")
    print(f"In {folder.resolve()}, run: dcbench +experiment=mine")
    return 0
