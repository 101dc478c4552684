"""A program of plain callables is judged as any smooth program."""

from dcbench.verify.smooth import check

__all__ = ["check"]
