"""Writes the report again from the store, and runs nothing."""

from dcbench.cli.console import print_summary
from dcbench.report.build import write_report
from dcbench.run.results import Results
from dcbench.run.settings import Settings


def act(settings: Settings) -> int:
    print_summary(write_report(Results(settings.out)))
    return 0
