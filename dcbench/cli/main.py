"""The command line."""

import io
import os
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Any

import dcbench
from dcbench.cli import actions
from dcbench.cli.guide import GUIDE
from dcbench.model.errors import InputError, unknown

WRONG_INPUT, INTERRUPTED = 2, 130


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # a name must not stop a plain terminal
    if not arguments or {"-h", "--help"} & set(arguments):
        print(GUIDE)
        return 0
    if "--version" in arguments:
        print(f"dcbench {dcbench.__version__}")
        return 0
    try:
        # Imported here, so that the guide prints at once.
        if any(argument.startswith("-") for argument in arguments):
            from dcbench.cli.sweep import through_hydra

            return through_hydra(arguments, act)
        from dcbench.run.config import compose_config

        return act(compose_config(arguments))
    except InputError as error:
        print(f"dcbench: {' '.join(str(error).split())}", file=sys.stderr)
        return WRONG_INPUT
    except BrokenPipeError:  # as after `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except OSError as error:
        print(
            f"dcbench: {error.filename or 'the system refused'}: {error.strerror or error}", file=sys.stderr
        )
        return WRONG_INPUT
    except KeyboardInterrupt:
        print("dcbench: interrupted. Finished cells are stored; the same command resumes.", file=sys.stderr)
        return INTERRUPTED


def act(config: dict[str, Any], sweep: str = "") -> int:
    from dcbench.run.settings import Settings

    known = [module.name for module in pkgutil.iter_modules(actions.__path__)]
    if config["action"] not in known:
        raise unknown("action", config["action"], known)
    return import_module(f"{actions.__name__}.{config['action']}").act(Settings.of(config, sweep))
