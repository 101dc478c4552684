"""Runs what is missing, then reports."""

from dcbench.cli.console import print_front, print_solution, print_summary, showing_progress
from dcbench.report.build import Report, write_report
from dcbench.report.description import check_description
from dcbench.report.front import write_front
from dcbench.run.config import included
from dcbench.run.folder import writing
from dcbench.run.grid import plan
from dcbench.run.results import Results
from dcbench.run.runner import run_missing
from dcbench.run.settings import Settings

#: The jobs of one sweep may run side by side, and take turns at the store.
SWEEP_PATIENCE_SECONDS = 7 * 86400


def act(settings: Settings) -> int:
    reports = [_run(part) for part in included(settings)]
    if settings.experiment.get("includes"):
        print_front(write_front(settings.experiment, reports, settings.out))
    return int(any((report.results.runs.status == "error").any() for report in reports))


def _run(settings: Settings) -> Report:
    check_description(settings.experiment)
    planned = plan(settings)
    with writing(settings.out, SWEEP_PATIENCE_SECONDS if settings.sweep else 0) as store:
        with showing_progress(settings.experiment["name"], len(planned.cells)) as progress:
            run_missing(settings, planned, store, progress)
        report = write_report(Results(settings.out))
    print_solution(report)
    print_summary(report)
    return report
