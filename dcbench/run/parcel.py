"""What a worker on another machine must be sent: users' source files and problem files."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from dcbench.resources import PACKAGE, PROBLEMS
from dcbench.run.cell import Cell, Instance
from dcbench.run.fingerprint import describe, digest, library_versions, own_files
from dcbench.run.manifest import NUMERICAL_LIBRARIES


@dataclass(frozen=True)
class Parcel:
    """Files by their path below the worker's folder, and the installation that the cells' keys assume."""

    files: dict[str, bytes]
    installation: dict[str, str]
    identity: str

    def unpack(self, folder: Path) -> None:
        for name, content in self.files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)


@cache
def installation() -> dict[str, str]:
    files = [*sorted(PACKAGE.rglob("*.py")), *sorted(PROBLEMS.glob("*/*.yaml"))]
    code = hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()[:12]
    return {"dcbench": code} | library_versions(NUMERICAL_LIBRARIES)


def pack_for_travel(cells: Sequence[Cell]) -> tuple[Parcel, list[Cell]]:
    """The parcel, and the same cells with their files named as the parcel has them."""
    modules: set[str] = set()
    places: dict[Path, Path] = {}
    moved: dict[str, Instance] = {}
    for method in {id(cell.method): cell.method for cell in cells}.values():
        describe([choice.component for choice in method.choices.values()], modules)
    for instance in {cell.instance.digest: cell.instance for cell in cells}.values():
        family = instance.choice.component
        describe(family, modules)
        for path in family.files():
            # Files of one folder stay together, since a format may spread a problem over several.
            places[path] = Path("problem-files", digest(str(path.resolve().parent)), path.name)
        moved[instance.digest] = replace(
            instance, choice=replace(instance.choice, component=family.relocated(places))
        )
    paths = own_files(frozenset(modules)) | {place.as_posix(): path for path, place in places.items()}
    files = {name: path.read_bytes() for name, path in paths.items()}
    identity = digest({name: hashlib.sha256(content).hexdigest() for name, content in files.items()})
    travelling = [replace(cell, instance=moved[cell.instance.digest]) for cell in cells]
    return Parcel(files, installation(), identity), travelling
