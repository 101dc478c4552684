"""Writes the report again from the store, and runs nothing."""

from dcbench.cli.console import print_front, print_summary
from dcbench.report.build import Report, write_report
from dcbench.report.description import check_description
from dcbench.report.front import read_front, write_front
from dcbench.run.config import included
from dcbench.run.published import printed_tables
from dcbench.run.results import Results
from dcbench.run.settings import Settings


def act(settings: Settings) -> int:
    """With `+experiment`, its tables, figures and claims as they are now; without, those of the run."""
    named = bool(settings.config.get("experiment"))
    front = settings.experiment if named else read_front(settings.out)
    if named:
        reports = [_as_described(part) for part in included(settings)]
    else:
        reports = [write_report(Results(settings.out / name)) for name in (front or {}).get("includes", [""])]
    if front and front.get("includes"):
        print_front(write_front(front, reports, settings.out))
    else:
        print_summary(reports[0])
    return 0


def _as_described(settings: Settings) -> Report:
    results = Results(settings.out)
    results.experiment = Settings.of(
        settings.config | {"scale": results.manifest["config"]["scale"]}
    ).experiment
    check_description(results.experiment)
    results.printed = printed_tables(results.experiment)
    return write_report(results)
