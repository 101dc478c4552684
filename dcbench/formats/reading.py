"""Reads a problem from a file of any known format."""

from dcbench.formats.boxqp import read_boxqp
from dcbench.formats.mps import read_mps
from dcbench.formats.text import PathLike, Source, plain_name
from dcbench.model.problem import Problem


def read(path: PathLike, format: str | None = None) -> Problem:
    source = Source(path)
    name = plain_name(source.path)
    with source.blamed():
        problem = (read_boxqp if format == "boxqp" or name.suffix == ".in" else read_mps)(source)
    problem.name = name.stem
    return problem
