"""A cut is judged as any point of a two-valued program."""

from dcbench.verify.binary import check

__all__ = ["check"]
