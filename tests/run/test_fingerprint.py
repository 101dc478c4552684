import os
import subprocess
import sys

SCRIPT = (
    "import mine; from dcbench.run.fingerprint import code_digest; print(code_digest(frozenset(['mine'])))"
)


def test_the_digest_follows_imports_and_nothing_else(tmp_path):
    def digest_after(name, text):
        (tmp_path / name).write_text(text)
        return subprocess.check_output([sys.executable, "-B", "-c", SCRIPT], cwd=tmp_path)

    (tmp_path / "helper.py").write_text("STEP = 1\n")
    first = digest_after("mine.py", "def solve():\n    from helper import STEP\n")
    assert digest_after("unrelated.py", "STEP = 2\n") == first
    assert digest_after("helper.py", "STEP = 2\n") != first


def test_the_digest_follows_a_package_in_another_folder(tmp_path):
    (elsewhere := tmp_path / "elsewhere/own").mkdir(parents=True)
    (tmp_path / "mine.py").write_text("import own\n")
    digests, env = set(), os.environ | {"PYTHONPATH": os.pathsep.join([str(elsewhere.parent), *sys.path])}
    for step in (1, 2):
        (elsewhere / "__init__.py").write_text(f"STEP = {step}\n")
        digests.add(subprocess.check_output([sys.executable, "-B", "-c", SCRIPT], cwd=tmp_path, env=env))
    assert len(digests) == 2
