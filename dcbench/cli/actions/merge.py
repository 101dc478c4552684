"""Copies the runs of the folders in `sources` into `out`, and reports on them together."""

from pathlib import Path

from dcbench.cli.console import print_summary
from dcbench.model.errors import require
from dcbench.report.build import write_report
from dcbench.run.folder import reading, writing
from dcbench.run.results import Results
from dcbench.run.settings import Settings


def act(settings: Settings) -> int:
    listed = settings.config["sources"]
    require(listed and settings.config["out"], "action=merge needs 'sources=[DIR,DIR]' and out=DIR")
    sources = [Path(str(name)).expanduser() for name in (listed if isinstance(listed, list) else [listed])]
    for source in sources:
        Results(source)  # refuse a wrong one before anything is written
    with writing(settings.out) as store:
        for source in sources:
            if source.resolve() != settings.out.resolve():
                with reading(source) as other:
                    print(f"{source}: {store.absorb(other)} new runs")
        print_summary(write_report(Results(settings.out)))
    return 0
