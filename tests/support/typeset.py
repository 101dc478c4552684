"""pdfLaTeX, for the tests of tables."""

import shutil
import subprocess

import pytest


def compiles(tables, folder):
    """Whether pdfLaTeX sets these tables with only the packages that they name."""
    if not shutil.which("pdflatex"):
        pytest.skip("pdflatex is not on the PATH")
    body = "\n\\clearpage\n".join(path.read_text() for path in tables)
    preamble = r"\documentclass{article}\usepackage{booktabs, graphicx, longtable}\begin{document}"
    (folder / "tables.tex").write_text(f"{preamble}\n{body}\n\\end{{document}}\n")
    command = ["pdflatex", "-halt-on-error", "-interaction=batchmode", "-no-shell-escape", "tables.tex"]
    return subprocess.run(command, cwd=folder, capture_output=True).returncode == 0
