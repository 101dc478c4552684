"""Hands the command line to Hydra itself, for `--multirun`, `--cfg` and its other flags."""

import sys
import uuid
from collections.abc import Callable
from typing import Any

import hydra
from omegaconf import DictConfig

from dcbench.model.errors import InputError
from dcbench.resources import CONF
from dcbench.run.config import plain, prepare_override


def through_hydra(arguments: list[str], act: Callable[[dict[str, Any], str], int]) -> int:
    """Jobs that share an `out` share its store, and its report covers them all."""
    statuses: list[int] = []
    errors: list[BaseException] = []
    sweep = uuid.uuid4().hex

    @hydra.main(str(CONF), "config", version_base="1.3")
    def job(config: DictConfig) -> None:
        try:
            if not errors:
                statuses.append(act(plain(config), sweep))
        except InputError as error:  # Hydra would print a traceback
            errors.append(error)

    flags = [word for word in arguments if word.startswith("-") or "=" not in word]
    overrides = [prepare_override(word, sweep=True) for word in arguments if word not in flags]
    before, sys.argv = sys.argv, ["dcbench", *overrides, *flags]
    try:
        job()
    finally:
        sys.argv = before
    if errors:
        raise errors[0]
    return max(statuses, default=0)
