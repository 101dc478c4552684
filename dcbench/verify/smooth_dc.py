"""A traced DC program is judged as any smooth program."""

from dcbench.verify.smooth import check

__all__ = ["check"]
