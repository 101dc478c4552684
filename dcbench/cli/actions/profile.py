"""Draws a performance profile from a plain CSV file of runs."""

from dcbench.report.drawing import save_drawing
from dcbench.report.plain_runs import plain_profile
from dcbench.run.settings import Settings


def act(settings: Settings) -> int:
    drawing = plain_profile(settings.path("runs"), str(settings.config["measure"]))
    folder = settings.out / "figures"
    folder.mkdir(parents=True, exist_ok=True)
    print(f"Profile: {save_drawing(drawing, folder, 'plain_profile')}")
    return 0
