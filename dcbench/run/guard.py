"""Keeps a stranger's code from changing the data that the verifier and the next cell will use."""

from copy import copy
from typing import Any

import numpy as np
import scipy.sparse as sp

from dcbench.model.function import FunctionComponent
from dcbench.model.problem import Problem


def is_foreign(component: Any) -> bool:
    if isinstance(component, FunctionComponent) or not type(component).__module__.startswith("dcbench."):
        return True
    return any(is_foreign(part) for part in vars(component).values() if hasattr(part, "requires"))


def private_copy(value: Any) -> Any:
    """A problem with writable arrays of its own: some libraries refuse read-only ones."""
    if isinstance(value, Problem):
        twin = copy(value)
        vars(twin).update({name: private_copy(item) for name, item in vars(value).items()})
        return twin
    return value.copy() if isinstance(value, np.ndarray) or sp.issparse(value) else value


def changed_parts(original: Problem, twin: Problem) -> list[str]:
    return [name for name, value in vars(original).items() if _differs(value, vars(twin).get(name, value))]


def _differs(before: Any, after: Any) -> bool:
    if isinstance(before, Problem):
        return not isinstance(after, Problem) or bool(changed_parts(before, after))
    if sp.issparse(before):
        return not sp.issparse(after) or before.shape != after.shape or (before != after).nnz > 0
    if isinstance(before, np.ndarray | int | float | str):
        return not np.array_equal(before, after)
    return False
