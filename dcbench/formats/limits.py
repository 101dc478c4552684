"""How much a file may ask for. Sizes are checked before anything of that size is allocated."""

import os
from dataclasses import dataclass

from dcbench.model.errors import InputError, require

MEGABYTE = 2**20


@dataclass(frozen=True)
class Limit:
    """A bound that the environment variable `setting` overrides."""

    setting: str
    default: int

    @property
    def value(self) -> int:
        text = os.environ.get(self.setting, str(self.default))
        require(text.isdecimal(), f"{self.setting} must be a whole number, not {text!r}")
        return int(text)

    def check(self, amount: float, what: str) -> None:
        if amount > self.value:
            raise InputError(f"{what}: over the limit of {self.value:,} (set {self.setting} to raise it)")


MEGABYTES = Limit("DCBENCH_MAX_MEGABYTES", 512)
DIMENSION = Limit("DCBENCH_MAX_DIMENSION", 5_000_000)
EXPANSION = Limit("DCBENCH_MAX_EXPANSION", 250)
#: Up to this size, compressed data may expand by any factor.
FREE_EXPANSION = 32 * MEGABYTE


def check_size(size: int) -> None:
    MEGABYTES.check(size / MEGABYTE, f"{-(-size // MEGABYTE):,} MB of data")


def check_expansion(packed: int, unpacked: int) -> None:
    check_size(unpacked)
    if unpacked > FREE_EXPANSION:
        factor = unpacked / max(packed, 1)
        EXPANSION.check(factor, f"compressed data that expands {factor:,.0f} times")


def check_dimension(count: int, what: str) -> int:
    DIMENSION.check(count, f"{count:,} {what}")
    return count
