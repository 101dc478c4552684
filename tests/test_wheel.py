import os
import subprocess
import sys
from pathlib import Path

import dcbench

ROOT = Path(__file__).parents[1]


def test_the_wheel_runs_from_any_folder(tmp_path):
    pip = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
    offline = ["--no-deps", "--no-index", "--no-build-isolation"]
    subprocess.run([*pip, "wheel", *offline, "--wheel-dir", tmp_path, ROOT], check=True)
    (wheel,) = tmp_path.glob("*.whl")
    subprocess.run([*pip, "install", *offline, "--target", tmp_path / "site", wheel], check=True)
    (work := tmp_path / "work").mkdir()
    installed = {"cwd": work, "env": os.environ | {"PYTHONPATH": str(tmp_path / "site")}, "text": True}
    script = "import dcbench.resources as found; print(found.CONF)"
    assert subprocess.check_output([sys.executable, "-c", script], **installed).startswith(str(tmp_path))
    command = [
        sys.executable,
        tmp_path / "site/bin/dcbench",
        "+experiment=dca_example",
        "scale=smoke",
        "jobs=1",
    ]
    assert "reproduced" in subprocess.check_output(command, **installed)
    assert dcbench.load(work / "results/runs/dca_example").runs.verified.all()
