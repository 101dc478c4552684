import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").rglob("*.md"))]


@pytest.mark.parametrize("page", ["tutorial.md", "extending.md"])
def test_every_example_runs(page, tmp_path):
    env = os.environ | {"PYTHON": sys.executable}
    blocks = re.findall(r"```(\w+) ?(\S*)\n(.*?)```", (ROOT / "docs" / page).read_text(), re.DOTALL)
    assert len(blocks) >= 4
    for language, name, code in blocks:
        if name == "files":
            assert all((tmp_path / line).is_file() for line in code.split())
        elif name:
            (tmp_path / name).write_text(code)
        elif language == "python":
            subprocess.run([sys.executable, "-c", code], cwd=tmp_path, check=True)
        else:
            script = f'dcbench() {{ "$PYTHON" -m dcbench "$@"; }}\n{code}'
            subprocess.run(["bash", "-ec", script], cwd=tmp_path, env=env, check=True)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_resolve(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(), flags=re.DOTALL)
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", prose):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text(), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings
            ]


def test_generated_pages_are_current():
    subprocess.run([sys.executable, "-m", "docs.generate", "--check"], cwd=ROOT, check=True)


def test_the_numbers_in_the_readmes_tables_are_those_of_the_reference():
    tables = "summary.md", "dca_example/tables/table_1_1.md"
    reference = {
        line for name in tables for line in (ROOT / "results/reference/full" / name).read_text().splitlines()
    }
    shown = re.findall(r"^\| (?:[\d.]+|[a-z]+\d{4}) \|.*", (ROOT / "README.md").read_text(), re.MULTILINE)
    assert (len(shown), set(shown) - reference) == (12, set())
