"""Lists the experiments and the values of each axis."""

from dcbench import catalog
from dcbench.run.config import GROUPS
from dcbench.run.settings import Settings


def act(settings: Settings) -> int:
    for group in GROUPS:
        print(f"{'+' if group == 'experiment' else ''}{group}=")
        for name in catalog.names(group):
            preset = catalog.preset(group, name)
            print(f"  {name:<18} {preset.get('title') or preset.get('description', '')}")
    return 0
