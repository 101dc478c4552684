"""Finds the data folders, in a checkout and in an installation alike."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

PACKAGE = Path(__file__).resolve().parent
ROOT = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parent
CONF = ROOT / "conf"
PROBLEMS = ROOT / "problems"
PUBLISHED = ROOT / "results" / "published"


@cache
def read_yaml(path: Path) -> Any:
    """The content of a shipped YAML file. It is cached: do not change it."""
    return yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
