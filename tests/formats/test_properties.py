"""What holds for every format. DCBENCH_MUTATIONS sets how many damaged files each one is given."""

import bz2
import codecs
import gzip
import lzma
import os
import re
from pathlib import Path

import numpy as np
import pytest
from problem_files import TEXT, WRITERS, contents

from dcbench import InputError

MUTATIONS = int(os.environ.get("DCBENCH_MUTATIONS", 200))
TOKENS = [
    b"",
    b"0",
    b"-1",
    b"1e999",
    b"nan",
    b"inf",
    b"1e308",
    b"99999999999",
    b"2.5",
    b"x",
    b'"',
    b"[",
    b"\xff",
]
DECIMAL = re.compile(r"(?<![\w.])\d+\.\d+(?![\w.])")


def sample(name, seed=0):
    return WRITERS[name](np.random.default_rng(seed))


@pytest.mark.parametrize("name", WRITERS)
def test_round_trips_with_and_without_a_telling_name(read, name):
    for seed in range(12):
        problem, data = sample(name, seed)
        assert contents(read(name, data)) == contents(problem)
        if name != "blocks.csv":
            assert contents(read(Path(name).stem, data)) == contents(problem)


SAVED = {
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16 unmarked": lambda text: text.encode("utf-16-le"),
    "utf-32": lambda text: text.encode("utf-32"),
    "blank lines": lambda text: ("\n" + text.replace("\n", "  \n\n")).encode(),
    "no last line end": lambda text: text.rstrip().encode(),
    "end-of-file mark": lambda text: (text + "\x1a").encode(),
    "minus sign": lambda text: re.sub(r"-(?=\d)", "−", text).encode(),
    "gzip": lambda text: gzip.compress(text.encode("utf-16")),
    "bzip2": lambda text: bz2.compress(text.encode()),
    "xz": lambda text: lzma.compress(text.encode(), preset=0),
}


@pytest.mark.parametrize("name", TEXT)
def test_files_as_people_save_them(read, name):
    problem, data = sample(name)
    text = data.decode()
    variants = {how: save(text) for how, save in SAVED.items()}
    if name not in ("fixed.qps", "sample.json"):
        variants["tabs"] = re.sub("[ ,]+" if name.endswith("csv") else " +", "\t", text)
        variants["Fortran"] = DECIMAL.sub(lambda match: f"{float(match[0]):.8E}".replace("E", "D"), text)
        mark = {"sample.lp": "\\", "sample.mtx": "%", "free.mps": "*", "sample.dat-s": "*"}.get(name, "#")
        variants["comments"] = text.replace("\n", f"\n{mark} résumé, 1 2 3\n").encode("cp1252")
    if name not in ("text.nl", "sample.json"):
        variants |= {"upper case": text.upper(), "lower case": text.lower()}
    if name.endswith("csv"):
        variants["decimal commas"] = text.replace(",", ";").replace(".", ",")
    if name in ("lcp.csv", "blocks.csv", "graph.mc", "spar.in"):
        variants["title"] = "Essai 3, mars\n" + text
    for how, content in variants.items():
        assert contents(read(f"mes données/été {name}", content, None)) == contents(problem), how


def mutated(data, rng):
    pieces = re.split(rb"([\s,]+)", data) if rng.random() < 0.6 else data.splitlines(keepends=True)
    k, other, place = *rng.integers(len(pieces), size=2), rng.integers(len(data))
    match rng.integers(6):
        case 0:
            pieces[k] = TOKENS[rng.integers(len(TOKENS))]
        case 1:
            pieces[k] = pieces[other]
        case 2:
            del pieces[k]
        case 3:
            pieces.insert(k, pieces[other])
        case 4:
            return data[:place] + rng.bytes(1) + data[place + 1 :]
        case 5:
            return data[:place]
    return b"".join(pieces)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", WRITERS)
def test_a_mutated_file_ends_in_a_problem_or_in_our_error(read, name):
    rng, refused = np.random.default_rng(1), 0
    samples = [sample(name, seed)[1] for seed in range(6)]
    for k in range(MUTATIONS):
        data = mutated(samples[k % 6], rng)
        data = mutated(data, rng) if k % 4 == 0 and data else data
        file = name if k % 5 else "unnamed"
        try:
            assert read(file, data).n > 0
        except InputError as error:
            assert file in str(error) and len(str(error).splitlines()) == 1
            refused += 1
    assert refused > MUTATIONS / 5


@pytest.mark.parametrize("name", sorted(TEXT.keys() - {"sample.dat-s", "blocks.csv", "lcp.csv"}))
def test_a_file_cut_at_any_line_is_refused(refusal, name):
    lines = sample(name)[1].splitlines(keepends=True)
    for kept in range(1, len(lines)):
        message = refusal(name, b"".join(lines[:kept]))
        assert re.search(r", line \d+: ", message) or kept == 1


@pytest.mark.parametrize("name", sorted(TEXT.keys() - {"sample.json"}))
def test_a_spoilt_number_gets_its_line(refusal, name):
    lines = sample(name)[1].decode().splitlines()
    spoilt = [k for k, line in enumerate(lines) if re.search(r"\d\.\d", line)]
    assert spoilt
    for k in spoilt:
        changed = re.sub(r"(\d)\.(\d)", r"\1..", lines[k], count=1)
        assert f", line {k + 1}: " in refusal(name, "\n".join([*lines[:k], changed, *lines[k + 1 :]]))
