"""What figures share: the style, and how one is saved."""

import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import matplotlib
import pandas as pd
from matplotlib.figure import Figure

from dcbench.report import escape
from dcbench.report.kinds import module_of
from dcbench.report.writers import write_csv
from dcbench.run.results import Results

#: Okabe and Ito's colours, which stay distinct under colour blindness. Dashes and markers repeat them.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000")
DASHES = ("-", "--", "-.", ":")
MARKERS = ("o", "s", "^", "D", "v", "P", "X", "*")
STYLE: Any = {
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlesize": 10,
    "figure.constrained_layout.use": True,
    "font.size": 9,
    "image.cmap": "viridis",
    "legend.frameon": False,
    "pdf.fonttype": 42,
    "savefig.dpi": 150,
}


@dataclass(frozen=True)
class Drawing:
    """What a module of `report.figures` returns from `draw(spec, results)`, or None if no run suits it."""

    figure: Figure
    data: pd.DataFrame


@dataclass(frozen=True)
class SavedFigure:
    name: str
    title: str
    note: str
    png: bytes


def line_style(index: int) -> dict[str, Any]:
    return {"color": COLOURS[index % len(COLOURS)], "linestyle": DASHES[index % len(DASHES)]}


def plain(text: object) -> str:
    """A label that Matplotlib neither reads as mathematics nor hides for its leading underscore."""
    label = escape.one_line(text).replace("$", r"\$")
    return f" {label}" if label.startswith("_") else label


def save_figure(name: str, spec: Mapping[str, Any], results: Results, folder: Path) -> SavedFigure | None:
    stem = escape.file_name(name)
    with matplotlib.rc_context(STYLE):
        drawing = module_of("figures", spec.get("kind")).draw(spec, results)
    if drawing is None:
        return None
    png = save_drawing(drawing, folder, stem).read_bytes()
    return SavedFigure(stem, spec.get("title", name), spec.get("note", ""), png)


def save_drawing(drawing: Drawing, folder: Path, stem: str) -> Path:
    """Write the PDF, the PNG and the data, and return the PNG's path."""
    with matplotlib.rc_context(STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from font")  # it is drawn as a box
        drawing.figure.savefig(folder / f"{stem}.png")
        drawing.figure.set_layout_engine("none")  # the layout is done, and is most of the cost
        drawing.figure.savefig(folder / f"{stem}.pdf", metadata={"CreationDate": None})
    write_csv(drawing.data, folder / f"{stem}.csv")
    return folder / f"{stem}.png"
