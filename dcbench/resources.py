"""Finds the data folders, in a checkout and in an installation alike, and reads YAML."""

import re
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from dcbench.model.errors import InputError

PACKAGE = Path(__file__).resolve().parent
ROOT = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parent
CONF = ROOT / "conf"
PROBLEMS = ROOT / "problems"
STARTER = ROOT / "starter"
PUBLISHED = ROOT / "results" / "published"


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    """Reads as Hydra does: `1e-6` is a number, a date is text, and a key may not come twice."""

    def flatten_mapping(self, node: yaml.MappingNode) -> None:
        if not hasattr(node, "checked"):  # merging adds keys that may repeat
            node.checked, seen = True, set()
            for key, _ in node.value:
                if isinstance(key.value, str) and key.value in seen:
                    raise yaml.MarkedYAMLError(
                        None, None, f"the key {key.value!r} comes twice", key.start_mark
                    )
                seen.add(str(key.value))
        super().flatten_mapping(node)


_Loader.add_implicit_resolver(
    "tag:yaml.org,2002:float", re.compile(r"[-+]?\d+\.?\d*[eE][-+]?\d+$"), "-+0123456789"
)
_Loader.add_constructor("tag:yaml.org,2002:timestamp", yaml.SafeLoader.construct_yaml_str)


def parse_yaml(path: Path) -> Any:
    try:
        content = path.read_bytes()
        text = content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
        return yaml.load(text, _Loader)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(f"{path}, line {line}: this is not UTF-8; save the file in that encoding") from None
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        hint = "; YAML indents with spaces, not tabs" if re.search(r"^ *\t", text, re.MULTILINE) else ""
        raise InputError(f"{path}, line {line}: {error.problem}{hint}") from None
    except yaml.YAMLError as error:
        raise InputError(f"{path} is not YAML: {str(error).splitlines()[0]}") from None


@cache
def read_yaml(path: Path) -> Any:
    """The content of a shipped YAML file. It is cached: do not change it."""
    return parse_yaml(path)
