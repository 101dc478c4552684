"""`nox` checks and tests the project in the current environment. `nox -l` lists the other tasks."""

import subprocess
import sys

import nox

nox.options.default_venv_backend = "none"
nox.options.sessions = ["lint", "types", "track_quickly", "tests"]
README_FIGURE = "cute_qp/figures/profile_seconds.png"
ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}


def run_module(session: nox.Session, *arguments: str, **variables: str) -> None:
    session.run(sys.executable, "-m", *arguments, env=ONE_THREAD | variables)


def run_asv(session: nox.Session, *arguments: str, **variables: str) -> None:
    run_module(session, "asv", "machine", "--yes")  # or asv would ask about this machine
    run_module(session, "asv", *arguments, **variables)


@nox.session
def lint(session: nox.Session) -> None:
    """Check style, and that imports follow the design."""
    run_module(session, "ruff", "check", ".")
    run_module(session, "ruff", "format", "--check", ".")
    session.run(sys.executable, "-c", "from importlinter.cli import lint_imports; exit(lint_imports())")


@nox.session
def types(session: nox.Session) -> None:
    """Check the types of the source."""
    run_module(session, "mypy")


@nox.session
def tests(session: nox.Session) -> None:
    """Run the tests. Arguments after `--` go to pytest."""
    run_module(session, "pytest", *(session.posargs or ["-q", "-n", "auto", "--maxprocesses", "4"]))


@nox.session
def peers(session: nox.Session) -> None:
    """Time our solvers against their peers: all benchmarks, or those named after `--`."""
    run_module(session, "benchmarks.peers", *session.posargs)


@nox.session
def track(session: nox.Session) -> None:
    """Run the asv suite here, and keep the results under the current commit."""
    commit = subprocess.check_output(["git", "rev-parse", "HEAD"], text=True).strip()
    run_asv(session, "run", "--python=same", "--show-stderr", "--set-commit-hash", commit, *session.posargs)


@nox.session
def track_quickly(session: nox.Session) -> None:
    """Run each asv benchmark once, on one family of one experiment, and keep nothing."""
    chosen = "--bench", "framework", "--bench", "'dc'"
    run_asv(session, "run", "--python=same", "-e", "--quick", "--dry-run", *chosen, DCBENCH_TRACKED="lcp")


@nox.session
def track_compare(session: nox.Session) -> None:
    """Build and measure two commits, HEAD~1 and HEAD unless named after `--`. It fails on a regression."""
    run_asv(session, "continuous", "--factor", "1.25", "--split", *(session.posargs or ["HEAD~1", "HEAD"]))


@nox.session
def track_publish(session: nox.Session) -> None:
    """Write the site of the kept results to .asv/html."""
    run_module(session, "asv", "publish")


@nox.session
def reference(session: nox.Session) -> None:
    """Run every experiment at the full and the smoke scale, and export both to results/reference."""
    scales = session.posargs or ("full", "smoke")
    commands = {
        scale: ("dcbench", "+experiment=all", f"scale={scale}", f"out=results/runs/{scale}")
        for scale in scales
    }
    for common in commands.values():  # before any export, which would make the manifests' commit dirty
        run_module(session, *common)
    for scale, common in commands.items():
        figure = [f"also={README_FIGURE}"] if scale == "full" else []
        run_module(session, *common, "action=export", f"destination=results/reference/{scale}", *figure)
