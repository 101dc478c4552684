"""Runs what is missing, then reports."""

from dcbench.cli.console import print_summary, showing_progress
from dcbench.report.build import write_report
from dcbench.run.grid import plan
from dcbench.run.results import Results
from dcbench.run.runner import run_missing
from dcbench.run.settings import Settings
from dcbench.run.store import writing


def act(settings: Settings) -> int:
    planned = plan(settings)
    with writing(settings.out) as store:
        with showing_progress(settings.experiment["name"], len(planned.cells)) as progress:
            run_missing(settings, planned, store, progress)
        report = write_report(Results(settings.out))
    print_summary(report)
    return int((report.results.runs.status == "error").any())
