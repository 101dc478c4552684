"""`docs/coverage.md` names only what exists, and all that regenerates something printed."""

import re
from pathlib import Path

import pytest

from dcbench import catalog, presets
from dcbench.resources import read_yaml

PAGE = (Path(__file__).parents[1] / "docs/coverage.md").read_text()
ROWS = [re.findall(r"`([^`]+)`", line) for line in PAGE.splitlines() if line.startswith("|")]


def expanded(path):
    """`table_{1,2}` is `table_1` and `table_2`."""
    head, choices, tail = re.fullmatch(r"([^{]*)(?:\{(.*)\}(.*))?", path).groups("")
    return [head + choice + tail for choice in choices.split(",")]


NAMED = {path for row in ROWS for code in row if "/" in code for path in expanded(code)}
OUTPUTS = {
    f"{experiment}/{kind}/{name}": spec.get("default") or spec
    for experiment, path in presets.shipped("experiment").items()
    for kind in ("tables", "figures")
    for name, spec in read_yaml(path).get(kind, {}).items()
}


def test_every_table_and_figure_exists():
    assert NAMED and NAMED - set(OUTPUTS) == set()


def test_every_printed_table_and_figure_is_named():
    printed = {
        path
        for path, spec in OUTPUTS.items()
        if not path.startswith("gset/") and (spec.get("published") or spec["title"].startswith("Figure"))
    }
    assert printed and printed - NAMED == set()


@pytest.mark.parametrize("row", [row for row in ROWS if "=" in "".join(row)], ids=" ".join)
def test_every_component_and_option_exists(row):
    chosen = {}
    for key, value in (code.split("=") for code in row if "=" in code):
        group, _, option = key.partition(".")
        if not option:
            assert value in presets.shipped(group)
            chosen[group] = value
        entry = {"name": chosen[group]} | (
            {option: int(value) if value.isdigit() else value} if option else {}
        )
        assert catalog.choose(group, entry).name == chosen[group]
