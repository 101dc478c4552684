import json
import platform

import pytest
from threadpoolctl import threadpool_info

from dcbench.run.machine import describe_cpu


def x86(family, model):
    return f"processor\t: 0\ncpu family\t: {family}\nmodel\t\t: {model}\nmodel name\t: AMD EPYC\n\n"


def test_generations_that_share_a_name_are_told_apart():
    assert describe_cpu(x86(25, 1) * 2) == "AMD EPYC (family 25, model 1)"
    assert describe_cpu(x86(26, 2)) == "AMD EPYC (family 26, model 2)"


def test_an_arm_processor_is_known_by_its_part():
    listing = "processor\t: 0\nCPU implementer\t: 0x41\nCPU part\t: 0xd0c\n"
    assert describe_cpu(listing).endswith(" (implementer 0x41, part 0xd0c)")


def test_a_system_with_no_listing_still_has_a_name():
    assert describe_cpu("") in {platform.processor(), platform.machine()} - {""}


def test_the_manifest_names_the_blas_kernels(command, tmp_path):
    command("problem=lcp", "problem.n=5", "out=out")
    kernels = {library.get("architecture") for library in threadpool_info()} - {None}
    if not kernels:
        pytest.skip("this BLAS does not name its kernels")
    named = " ".join(json.loads((tmp_path / "out/manifest.json").read_text())["blas"])
    assert all(kernel in named for kernel in kernels)
