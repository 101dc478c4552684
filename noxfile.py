"""`nox` runs the linters, the type checker and the tests, in the environment that it was started from."""

import sys

import nox

nox.options.default_venv_backend = "none"
nox.options.sessions = ["lint", "types", "tests"]


def run_module(session: nox.Session, *arguments: str) -> None:
    session.run(sys.executable, "-m", *arguments, env={"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"})


@nox.session
def lint(session: nox.Session) -> None:
    run_module(session, "ruff", "check", ".")
    run_module(session, "ruff", "format", "--check", ".")
    session.run(sys.executable, "-c", "from importlinter.cli import lint_imports; exit(lint_imports())")


@nox.session
def types(session: nox.Session) -> None:
    run_module(session, "mypy")


@nox.session
def tests(session: nox.Session) -> None:
    run_module(session, "pytest", *(session.posargs or ["-q", "-n", "auto", "--maxprocesses", "4"]))


@nox.session
def peers(session: nox.Session) -> None:
    """Time our solvers against their peers: `nox -s peers`, or `nox -s peers -- lcp` for one."""
    run_module(session, "benchmarks.peers", *session.posargs)
