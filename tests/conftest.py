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
    folders = {}

    def folder(experiment):
        if experiment not in folders:
            out = tmp_path_factory.mktemp(experiment)
            assert main([f"+experiment={experiment}", "scale=smoke", "jobs=1", f"out={out}"]) == 0
            folders[experiment] = out
        return folders[experiment]

    return folder
