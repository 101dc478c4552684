import gzip
import io
import os
import pickle
import struct
import tracemalloc
import zipfile
import zlib

import numpy as np
import pytest
from problem_files import nl_bytes, saved

import dcbench

BILLION = 10**9
MEGABYTE = 2**20


def npy_header(shape):
    fields = {"descr": "<f8", "fortran_order": False, "shape": shape}
    return saved(lambda file: np.lib.format.write_array_header_1_0(file, fields))


def zipped(content):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("M.npy", content)
    return stream.getvalue()


def mat_bomb():
    packed = zlib.compress(bytes(40 * MEGABYTE))
    return b"MATLAB 5.0".ljust(126) + b"IM" + struct.pack("<II", 15, len(packed)) + packed


GREEDY = {
    "graph.mc": lambda: f"{BILLION} 1\n1 2 1\n",
    "spar.in": lambda: f"{BILLION}\n1 2\n",
    "many.dat-s": lambda: f"{BILLION}\n1\n2\n1\n",
    "block.dat-s": lambda: "1\n1\n1000000\n1\n1 1 1 1 1\n",
    "many.qplib": lambda: f"name\nQCB\nminimize\n{BILLION}\n",
    "many.nl": lambda: nl_bytes(BILLION, 0, (0, 0), []),
    "many.mtx": lambda: f"%%MatrixMarket matrix coordinate real general\n{BILLION} {BILLION} 1\n1 1 1\n",
    "many.npz": lambda: zipped(npy_header((BILLION, BILLION))),
    "sparse.npz": lambda: saved(lambda f: np.savez(f, shape=[BILLION] * 2, data=[1], row=[0], col=[0])),
    "bomb.mps.gz": lambda: gzip.compress(b"\n" * MEGABYTE) * 4000,
    "bomb.npz": lambda: zipped(bytes(40 * MEGABYTE)),
    "bomb.mat": mat_bomb,
}


def peak_of(action):
    dcbench.read  # noqa: B018 - loaded before memory is counted
    tracemalloc.start()
    try:
        return action(), tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("name", GREEDY)
def test_a_file_that_asks_for_too_much_is_refused_without_taking_it(refusal, name):
    content = GREEDY[name]()
    message, peak = peak_of(lambda: refusal(name, content))
    assert "over the limit of" in message and "DCBENCH_MAX_" in message
    assert peak < 16 * MEGABYTE


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("edges.mc", f"3 {BILLION}\n1 2 1\n"),
        ("spar.in", "1000000\n1 2\n"),
        ("dense.mtx", "%%MatrixMarket matrix array real general\n1000000 1000000\n1\n"),
        ("list.nl", nl_bytes(1, 0, (0, 0), [("O", 0, 0), ("o", 54), ("", BILLION), ("v", 0)])),
    ],
)
def test_a_count_alone_allocates_nothing(refusal, name, content):
    message, peak = peak_of(lambda: refusal(name, content))
    assert "ends" in message and peak < MEGABYTE


def test_a_limit_can_be_moved(read, refusal, monkeypatch):
    assert read("graph", "20 1\n1 2 1\n").n == 20
    monkeypatch.setenv("DCBENCH_MAX_DIMENSION", "10")
    assert "20 vertices: over the limit of 10" in refusal("graph", "20 1\n1 2 1\n")


def test_a_large_file_is_not_opened(write):
    path = write("large.mps", "")
    os.truncate(path, 600 * MEGABYTE)
    with pytest.raises(dcbench.InputError, match="600 MB of data: over the limit of 512"):
        dcbench.read(path)


def test_damaged_compression_is_named(refusal):
    assert "truncated or damaged" in refusal("cut.mps.gz", gzip.compress(b"NAME\n" * 50)[:-9])


class Marker:
    def __init__(self, path):
        self.path = path

    def __reduce__(self):
        return os.mkdir, (str(self.path),)


def test_nothing_is_unpickled(refusal, tmp_path):
    marker = Marker(tmp_path / "unpickled")
    content = saved(lambda file: np.savez(file, M=np.array([marker]), q=[1.0]))
    assert "pickled objects" in refusal("objects.npz", content)
    assert "not an .npz archive" in refusal("pickle.npz", pickle.dumps(marker))
    assert not marker.path.exists()
