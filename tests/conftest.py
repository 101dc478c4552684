import fcntl
import os
from pathlib import Path

import pytest

from dcbench.cli.main import main


@pytest.fixture
def data():
    """The folder of public test instances, which the project does not ship."""
    folder = os.environ.get("DCBENCH_TEST_DATA")
    if not folder or not Path(folder).is_dir():
        pytest.skip("DCBENCH_TEST_DATA does not name a folder of test instances")
    return Path(folder)


@pytest.fixture
def command(capsys, tmp_path, monkeypatch):
    """Runs the command line in an empty folder, and returns its status and what it printed."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        printed = capsys.readouterr()
        return status, printed.out + printed.err

    return run


@pytest.fixture(scope="session")
def smoke(tmp_path_factory):
    """The output folder of an experiment at the smoke scale. Each is run once; do not change it."""
    root = tmp_path_factory.getbasetemp()
    root = root.parent if "PYTEST_XDIST_WORKER" in os.environ else root  # shared by the processes of one run

    def folder(experiment):
        out = root / "smoke" / experiment
        out.mkdir(parents=True, exist_ok=True)
        with (root / "smoke" / f"{experiment}.status").open("a+") as status:
            fcntl.flock(status, fcntl.LOCK_EX)
            status.seek(0)
            if not (code := status.read()):
                code = str(main([f"+experiment={experiment}", "scale=smoke", "jobs=1", f"out={out}"]))
                status.write(code)
        assert code == "0"
        return out

    return folder
