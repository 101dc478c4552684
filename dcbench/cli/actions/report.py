"""Writes the report again from the store, and runs nothing."""

from dcbench.cli.console import print_front, print_summary
from dcbench.report.build import write_report
from dcbench.report.front import read_front, write_front
from dcbench.run.results import Results
from dcbench.run.settings import Settings


def act(settings: Settings) -> int:
    front = settings.experiment if settings.experiment.get("includes") else read_front(settings.out)
    if not front:
        print_summary(write_report(Results(settings.out)))
        return 0
    reports = [write_report(Results(settings.out / name)) for name in front["includes"]]
    print_front(write_front(front, reports, settings.out))
    return 0
