"""Composes the Hydra tree once, and turns its failures into one line."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from hydra import compose, initialize_config_dir
from hydra.core.config_store import ConfigStore
from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.errors import HydraException
from omegaconf import DictConfig, OmegaConf
from omegaconf.errors import OmegaConfBaseException
from yaml import YAMLError

from dcbench import catalog, presets
from dcbench.model.errors import InputError, require, unknown
from dcbench.resources import CONF, read_yaml
from dcbench.run.fingerprint import digest
from dcbench.run.settings import Settings

GROUPS = presets.OPEN_GROUPS
PROSE = ("title", "description", "note", "statement", "proof", "reason", "label")
#: Keys whose value is a file name, whatever Hydra's grammar would make of it.
_PATH = re.compile(r"(out|baseline|runs|destination|.*\.path)")


def compose_config(overrides: Sequence[str]) -> dict[str, Any]:
    """The resolved configuration, as plain data."""
    presets.announce_unread()
    prepared = [prepare_override(override) for override in overrides]
    try:
        with initialize_config_dir(str(CONF), version_base="1.3"):
            return plain(compose("config", prepared))
    except (HydraException, OmegaConfBaseException, YAMLError) as error:
        raise InputError(" ".join(str(error).split("\n\n")[0].split()) or repr(error.__cause__)) from None


def included(settings: Settings) -> Iterator[Settings]:
    """The settings of each experiment that this one `includes`, in a folder of its own; else its own."""
    if not settings.experiment.get("includes"):
        yield settings
    for name in settings.experiment.get("includes") or []:
        own = {
            "experiment": compose_config([f"+experiment={name}"])["experiment"],
            "out": str(settings.out / name),
        }
        yield replace(Settings.of(settings.config | own, settings.sweep), afresh=settings.afresh)


def plain(config: DictConfig) -> dict[str, Any]:
    resolved: Any = OmegaConf.to_container(config, resolve=True)
    return resolved


def prepare_override(override: str, *, sweep: bool = False) -> str:
    """Check the names in an override, and add the `+` and the quotes that Hydra would ask for."""
    written, equals, value = override.partition("=")
    key = written.lstrip("+~")
    if written.startswith("~") or key.startswith("hydra"):
        return override
    hint = f"+experiment={key}" if key in catalog.names("experiment") else "key=value"
    require(equals, f"cannot read the argument {override!r}; write it as {hint}")
    head, dot, rest = key.partition(".")
    if key in GROUPS:
        require(sweep or "," not in value, f"{key} takes one name; for several write 'grid.{key}=[a,b]'")
        offered = ",".join(_offer(key, name) for name in value.split(","))
        return f"{'+' if key == 'experiment' else ''}{key}={offered}"
    settings = {name: v for name, v in read_yaml(CONF / "config.yaml").items() if name != "defaults"}
    if head not in (*settings, *GROUPS):
        raise unknown("option", head, [*settings, *GROUPS])
    if head == "grid" and dot and rest not in settings["grid"]:
        raise unknown("axis", rest, settings["grid"])
    is_text = (_PATH.fullmatch(key) and not sweep) or not _parses(f"key={value}")
    if is_text and not value.startswith(("'", '"', "[", "{")):
        value = "'" + re.sub(r"(\\*)('|$)", lambda m: 2 * m[1] + (m[2] and "\\'"), value) + "'"
    return f"++{key}={value}"


def _offer(group: str, name: str) -> str:
    """The name under which Hydra finds a preset. One that is not ours goes into its store, under an alias."""
    if group == "experiment" and name.endswith(presets.SUFFIXES):
        content = presets.from_file(group, Path(name).expanduser())
    elif name in presets.shipped(group) and name not in presets.added(group):
        return name
    else:
        content = catalog.preset(group, name)
    alias = f"own_{digest(repr(content))}"
    try:
        ConfigStore.instance().store(alias, _literal_prose(content), group)
    except OmegaConfBaseException as error:
        raise InputError(f"cannot use the {group} {name}: {str(error).splitlines()[0]}") from None
    return alias


def _literal_prose(value: Any, key: object = None) -> Any:
    """In a caption, `${` begins mathematics and not one of Hydra's interpolations."""
    if isinstance(value, dict):
        return {name: _literal_prose(item, name) for name, item in value.items()}
    if isinstance(value, list):
        return [_literal_prose(item) for item in value]
    return re.sub(r"(\\*)\$\{", r"\1\1\\${", value) if key in PROSE and isinstance(value, str) else value


def _parses(override: str) -> bool:
    try:
        OverridesParser.create().parse_override(override)
    except HydraException:
        return False
    return True
