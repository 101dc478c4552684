"""Repeats the run that a manifest describes, afresh, and compares. It imports the code that it names."""

import json
from dataclasses import replace
from pathlib import Path
from typing import Any

from dcbench.cli.actions import run
from dcbench.cli.actions.compare import compare_folders
from dcbench.model.errors import InputError, require
from dcbench.report.front import parts_of
from dcbench.run.settings import Settings

#: Where and on what to run belongs to this machine, not to the one that wrote the manifest.
OWN_SETTINGS = ("action", "baseline", "executor", "jobs")


def act(settings: Settings) -> int:
    baseline = settings.path("baseline")
    manifest = baseline if baseline.is_file() else baseline / "manifest.json"
    folder = manifest.parent
    out = settings.out if settings.config["out"] else Path("results/runs") / f"{folder.resolve().name}-rerun"
    require(out.resolve() != folder.resolve(), "a rerun needs another out than its baseline")
    own = {name: settings.config[name] for name in OWN_SETTINGS} | {"out": str(out)}
    status = run.act(replace(Settings.of(settings.config | _configuration(manifest) | own), afresh=True))
    if not any((folder / parts_of(folder)[0] / name).is_file() for name in ("store.sqlite", "runs.csv")):
        print(f"{folder} holds no runs to compare with")
        return status
    return max(status, compare_folders(folder, out))


def _configuration(manifest: Path) -> dict[str, Any]:
    try:
        config = dict(json.loads(manifest.read_bytes())["config"])
    except OSError as error:
        raise InputError(f"cannot read {manifest}: {error.strerror}") from None
    except (ValueError, KeyError, TypeError):
        raise InputError(f"{manifest} is not a dcbench manifest") from None
    return config
