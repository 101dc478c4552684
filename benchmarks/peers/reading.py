"""Reading time against file size in each text format, MPS and LP against HiGHS, and the cost of a refusal.

The growth is the time a byte on a file eight times as long, over that on the short one: 1 is linear.
"""

import gzip
import tempfile
import tracemalloc
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from itertools import chain
from math import isqrt
from pathlib import Path
from time import process_time

import highspy

import dcbench

SHORT, LONG = 5_000, 40_000
REPEATS = 3


def each(n: int, *patterns: str) -> Iterable[str]:
    """The patterns for i from 1 to n, with j the next index round a ring and k = i - 1."""
    return (pattern.format(i=i, j=i % n + 1, k=i - 1) for i in range(1, n + 1) for pattern in patterns)


def mps(n: int) -> Iterable[str]:
    rows, columns = each(n, " L r{i}"), each(n, " x{i} obj 1.5 r{i} 2.25", " x{i} r{j} -1")
    right, squares = each(n, " RHS r{i} 3"), each(n, " x{i} x{i} 2")
    sections = ["COLUMNS"], columns, ["RHS"], right, ["QUADOBJ"], squares
    return chain(["NAME", "ROWS", " N obj"], rows, *sections, ["ENDATA"])


def lp(n: int) -> Iterable[str]:
    rows = each(n, " r{i}: 2.25 x{i} - x{j} <= 3")
    return chain(["Minimize", " ".join(each(n, "+ 1.5 x{i}")), "Subject To"], rows, ["End"])


def qplib(n: int) -> Iterable[str]:
    return chain([f"ring\nQBN\nminimize\n{n}\n{n}"], each(n, "{j} {i} 1.5"), "000", ["1e30"], "000000")


def nl(n: int, term: str) -> Iterable[str]:
    header = f"g3 1 1 0\n {n} 0 1 0 0\n 0 1\n 0 0\n 0 {n} 0\n 0 0 0 1\n 0 0 0 0 0\n 0 0\n 0 0\n 0 0 0 0 0"
    return chain([header, "O0 0"], each(n, "o0", term), ["n0", "b"], each(n, "3"))


def square(n: int, delimiter: str, rows: int, columns: int) -> Iterable[str]:
    order = isqrt(10 * n)
    return [delimiter.join(["1.25"] * (order + columns))] * (order + rows)


FILES: dict[str, Callable[[int], Iterable[str]]] = {
    "ring.mps": mps,
    "ring.lp": lp,
    "ring.qplib": qplib,
    "quadratic.nl": partial(nl, term="o5\nv{k}\nn2"),
    "nonlinear.nl": partial(nl, term="o41\nv{k}"),
    "ring.dat-s": lambda n: chain([f"{n}\n1\n-{n}", "1 " * n], each(n, "{i} 1 {i} {i} 1.5")),
    "ring.mc": lambda n: chain([f"{n} {n}"], each(n, "{i} {j} 1")),
    "dense.boxqp": lambda n: chain([str(isqrt(10 * n))], square(n, " ", 1, 0)),
    "ring.mtx": lambda n: chain(
        [f"%%MatrixMarket matrix coordinate real general\n{n} {n + 1} {n}"], each(n, "{i} {j} 1.5")
    ),
    "dense.csv": partial(square, delimiter=",", rows=0, columns=1),
}


def seconds(read: Callable[[str], object], path: Path) -> float:
    times = []
    for _ in range(REPEATS):
        began = process_time()
        read(str(path))
        times.append(process_time() - began)
    return min(times)


def by_highs(path: str) -> None:
    highs = highspy.Highs()
    highs.silent()
    assert highs.readModel(path) != highspy.HighsStatus.kError


def refuse(path: str) -> None:
    with suppress(dcbench.InputError):
        raise AssertionError(f"{dcbench.read(path)} should have been refused")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        print(f"{'':14}{'MB':>6}{'MB/s':>7}{'growth':>8}{'time / HiGHS':>14}")
        for name, lines in FILES.items():
            path, rates = Path(folder, name), []
            for n in (SHORT, LONG):
                size = path.write_text("\n".join(lines(n)) + "\n") / 1e6
                rates.append(size / (ours := seconds(dcbench.read, path)))
            peer = f"{ours / seconds(by_highs, path):14.1f}" if path.suffix in (".mps", ".lp") else ""
            print(f"{name:14}{size:6.1f}{rates[1]:7.1f}{rates[0] / rates[1]:8.2f}{peer}", flush=True)
        greedy = {"billion.mc": b"1000000000 1\n1 2 1\n", "10GB.mps.gz": gzip.compress(bytes(10**6)) * 10**4}
        for name, content in greedy.items():
            (path := Path(folder, name)).write_bytes(content)
            time = seconds(refuse, path)
            tracemalloc.start()
            refuse(str(path))
            print(f"{name} is refused in {time:.4f} s and {tracemalloc.get_traced_memory()[1] / 1e6:.2f} MB")
            tracemalloc.stop()
