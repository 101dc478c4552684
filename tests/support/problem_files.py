"""Seeded random problems, each with the bytes of a file that states it."""

import io
import json
import struct

import numpy as np
import scipy.io
import scipy.sparse as sp

from dcbench import LCP, BilevelProgram, BinaryQuadraticProgram, MaxCut, QuadraticProgram, SemidefiniteProgram

INF = np.inf


def numbers(rng, *shape, density=1.0):
    """Eighths, which every format holds exactly."""
    return rng.choice([-1, 1], shape) * rng.integers(1, 80, shape) / 8 * (rng.random(shape) < density)


def symmetric(rng, n):
    half = np.triu(numbers(rng, n, n, density=0.6), 1)
    return half + half.T + np.diag(numbers(rng, n))


def sides(rng, size, kinds):
    low = numbers(rng, size)
    high, kind = low + rng.integers(1, 9, size), rng.choice(list(kinds), size)
    return np.where(np.isin(kind, ["L", "N"]), -INF, low), np.select(
        [np.isin(kind, ["G", "N"]), kind == "E"], [INF, low], high
    )


def random_qp(rng):
    n, m = rng.integers(2, 7), rng.integers(1, 5)
    data = symmetric(rng, n), numbers(rng, n), numbers(rng, m, n, density=0.7)
    data[2][:, 0] = numbers(rng, m)
    bounds = *sides(rng, m, "LGER"), *sides(rng, n, "LGERN")
    return QuadraticProgram(*data, *bounds, str(rng.choice(["min", "max"])), constant=numbers(rng, 1)[0])


def entries(matrix):
    listed = sp.coo_array(matrix)
    return list(zip(listed.row.tolist(), listed.col.tolist(), listed.data.tolist(), strict=True))


def lines(*parts):
    return "".join(f"{line}\n" for line in parts).encode()


def mps(rng, fixed=False):
    p, gap = random_qp(rng), " " * fixed

    def card(kind, first, second="", value=""):
        return f" {kind:2} {first:8}  {second:8}  {value:>12}".rstrip()

    rows, right, ranges, bounds = [], [card("", "RHS", "cost", -p.constant)], [], []
    for i, (low, high) in enumerate(zip(p.row_lower, p.row_upper, strict=True)):
        kind = "L" if low == -INF else "G" if high == INF else "E" if low == high else rng.choice(list("LGE"))
        sign = rng.choice([-1, 1])
        rows.append(card(kind, f"r{gap}{i}"))
        from_above = kind == "L" or (kind == "E" and sign < 0)
        right.append(card("", "RHS", f"r{gap}{i}", high if from_above else low))
        ranges += [card("", "RNG", f"r{gap}{i}", sign * (high - low))] * bool(0 < high - low < INF)
    columns = []
    for j, (low, high) in enumerate(zip(p.lower, p.upper, strict=True)):
        name = f"x{gap}{j}"
        columns.append(card("", name, "cost", p.c[j]))
        columns += [card("", name, f"r{gap}{i}", v) for i, _, v in entries(p.A[:, [j]])]
        if low == high or (low, high) == (-INF, INF):
            bounds.append(card("FX", "BND", name, low) if low == high else card("FR", "BND", name))
        else:
            bounds.append(card("MI", "BND", name) if low == -INF else card("LO", "BND", name, low))
            bounds.append(card("PL", "BND", name) if high == INF else card("UP", "BND", name, high))
    section = rng.choice(["QUADOBJ", "QMATRIX", "QSECTION      cost"])
    Q = p.Q if section == "QMATRIX" else np.tril(p.Q)
    quadratic = [card("", f"x{gap}{j}", f"x{gap}{i}", v) for j, i, v in entries(Q.T)]
    head = "NAME          sample", "OBJSENSE", f"    {p.sense.upper()}", "ROWS", card("N", "cost")
    body = *rows, "COLUMNS", *columns, "RHS", *right, "RANGES", *ranges, "BOUNDS", *bounds
    return p, lines(*head, *body, section, *quadratic, "ENDATA")


def lp(rng):
    p = random_qp(rng)

    def terms(row):
        return " ".join(f"{v:+} x{j}" for j, v in enumerate(row) if v)

    squares = (f"{v:+} x{i} ^ 2" if i == j else f"{2 * v:+} x{i} * x{j}" for i, j, v in entries(np.triu(p.Q)))
    objective = f" cost: {terms(p.c)}", f"  + [ {' '.join(squares)} ] / 2 {p.constant:+}"
    rows = [f" r{i}: {p.row_lower[i]} <= {terms(p.A[i])} <= {p.row_upper[i]}" for i in range(p.m)]
    bounds = [f" {p.lower[j]} <= x{j} <= {p.upper[j]}" for j in range(p.n)]
    return p, lines(f"{p.sense.title()}imize", *objective, "Subject To", *rows, "Bounds", *bounds, "End")


def qplib(rng):
    p = random_qp(rng)

    def listed(items):
        return [f"{len(items)} # entries", *(" ".join(map(str, item)) for item in items)]

    def vector(values):
        return [0.0, *listed([(k + 1, v) for k, v in enumerate(np.clip(values, -1e30, 1e30)) if v])]

    Q = [(i + 1, j + 1, v if i == j else 2 * v) for i, j, v in entries(np.tril(p.Q))]
    A = [(i + 1, j + 1, v) for i, j, v in entries(p.A)]
    tail = [
        line for side in (p.row_lower, p.row_upper, p.lower, p.upper, [], [], []) for line in vector(side)
    ]
    head = "sample", "QCL", f"{p.sense}imize", p.n, p.m
    return p, lines(*head, *listed(Q), *vector(p.c), p.constant, *listed(A), 1e30, *tail, 0, 0)


def nl_bytes(n, m, nonzeros, records, binary=False, defined=0):
    """A record is a letter, or none, and its fields."""
    header = [f"{'b' if binary else 'g'}3 1 1 0", f" {n} {m} 1 0 0", f" {m} 1", " 0 0", f" {n} {n} {n}"]
    header += [
        f" 0 0 {int(binary)} 1",
        " 0 0 0 0 0",
        f" {nonzeros[0]} {nonzeros[1]}",
        " 0 0",
        f" {defined} 0 0 0 0",
    ]
    if binary:
        packed = (
            letter.encode() + b"".join(struct.pack("<d" if isinstance(v, float) else "<i", v) for v in fields)
            for letter, *fields in records
        )
        return lines(*header) + b"".join(packed)
    text = (letter + " " * letter.isdigit() + " ".join(map(str, fields)) for letter, *fields in records)
    return lines(*header, *(line.rstrip() for line in text))


def nl(rng, binary=False):
    p = random_qp(rng)

    def limits(lower, upper):
        for low, high in zip(lower.tolist(), upper.tolist(), strict=True):
            kind = "4" if low == high else "0123"[(low == -INF) + 2 * (high == INF)]
            yield kind, *sorted({low, high} - {INF, -INF})

    products = [[("o", 2), ("n", v / 2), ("o", 2), ("v", i), ("v", j)] for i, j, v in entries(p.Q)]
    records = [record for i in range(p.m) for record in (("C", i), ("n", 0.0))]
    records += [("O", 0, int(p.sense == "max")), ("o", 54), ("", len(products) + 1), ("n", p.constant)]
    records += [record for product in products for record in product]
    records += [("r",), *limits(p.row_lower, p.row_upper), ("b",), *limits(p.lower, p.upper)]
    records += [("k", p.n - 1), *(("", int(k)) for k in np.count_nonzero(p.A, axis=0).cumsum()[:-1])]
    for letter, i, row in [*(("J", i, p.A[i]) for i in range(p.m)), ("G", 0, p.c)]:
        records += [(letter, i, int(np.count_nonzero(row))), *(("", j, v) for _, j, v in entries([row]))]
    return p, nl_bytes(p.n, p.m, (np.count_nonzero(p.A), p.n), records, binary)


def sdpa(rng):
    m, blocks = rng.integers(1, 4), [int(rng.integers(2, 4)), -2]
    parts = [(symmetric(rng, blocks[0]), np.diag(numbers(rng, 2))) for _ in range(m + 1)]
    p = SemidefiniteProgram(numbers(rng, m), [sp.block_diag(pair) for pair in parts], blocks)
    body = [
        f"{k} {b + 1} {i + 1} {j + 1} {v}"
        for k, pair in enumerate(parts)
        for b, block in enumerate(pair)
        for i, j, v in entries(np.triu(block))
    ]
    head = '"a sample', f"{m} = mDIM", "2 = nBLOCK", f"({blocks[0]}, -2) = bLOCKsTRUCT"
    return p, lines(*head, "{" + ", ".join(map(str, p.c)) + "}", *body)


def edge_list(matrix):
    listed = entries(np.triu(matrix))
    return lines(f"{len(matrix)} {len(listed)}", *(f"{i + 1} {j + 1} {v}" for i, j, v in listed))


def maxcut(rng):
    W = symmetric(rng, rng.integers(4, 8))
    W[0, 1] = W[1, 0] = 1.5
    np.fill_diagonal(W, 0)
    return MaxCut(W), edge_list(W)


def bqp(rng):
    Q = symmetric(rng, rng.integers(2, 7))
    return BinaryQuadraticProgram(2 * Q, np.zeros(len(Q))), edge_list(Q)


def boxqp(rng):
    n = rng.integers(2, 7)
    p = QuadraticProgram(symmetric(rng, n), numbers(rng, n), lower=0, upper=1, sense="max")
    return p, lines(n, *(" ".join(map(str, row)) for row in [p.c, *p.Q]))


def bilevel(rng):
    c, d, A, b = numbers(rng, 3), numbers(rng, 3), numbers(rng, 2, 3), numbers(rng, 2)

    def split(row):
        return {"x": row[:1].tolist(), "y": row[1:].tolist()}

    data = {"x_lower": [0], "x_upper": [None], "y_lower": [-1, 0], "y_upper": [1, 2.5]}
    data |= {"upper_objective": split(c), "upper_constraints": [split(A[0]) | {"sense": ">=", "rhs": b[0]}]}
    data |= {"lower_objective": split(d), "lower_constraints": [split(A[1]) | {"sense": "<=", "rhs": b[1]}]}
    box = [0, -1, 0], [INF, 1, 2.5]
    p = BilevelProgram(c, d, 1, A[1:], None, b[1:], *box, leader_A=A[:1], leader_row_lower=b[:1])
    return p, lines(json.dumps(data, indent=1))


def random_lcp(rng):
    n = rng.integers(2, 6)
    return LCP(numbers(rng, n, n, density=0.7), numbers(rng, n))


def saved(write):
    stream = io.BytesIO()
    write(stream)
    return stream.getvalue()


def mtx(rng):
    p = random_lcp(rng)
    matrix = np.c_[p.M, p.q]
    return p, saved(
        lambda file: scipy.io.mmwrite(file, sp.coo_array(matrix) if rng.random() < 0.5 else matrix)
    )


def arrays_of(p):
    return {name: getattr(p, name) for name in ("Q", "c", "A", "row_lower", "row_upper", "lower", "upper")}


def npz(rng):
    p, save = random_qp(rng), rng.choice([np.savez, np.savez_compressed])
    return p, saved(lambda file: save(file, **arrays_of(p), constant=p.constant, sense=p.sense))


def mat(rng):
    p = random_qp(rng)
    data = arrays_of(p) | {"A": sp.csc_array(p.A), "constant": p.constant, "sense": p.sense}
    data, packed = {"problem": data} if rng.random() < 0.5 else data, rng.random() < 0.5
    return p, saved(lambda file: scipy.io.savemat(file, data, do_compression=packed))


def csv_lcp(rng):
    p = random_lcp(rng)
    return p, lines(*(",".join(map(str, row)) for row in np.c_[p.M, p.q]))


def csv_qp(rng):
    p = random_qp(rng)
    blocks = arrays_of(p) | {"constant": p.constant, "sense": p.sense}
    rows = ([name, *(",".join(map(str, row)) for row in np.atleast_2d(v))] for name, v in blocks.items())
    return p, lines(*(line for block in rows for line in block))


TEXT = {
    "free.mps": mps,
    "fixed.qps": lambda rng: mps(rng, fixed=True),
    "sample.lp": lp,
    "sample.qplib": qplib,
    "text.nl": nl,
    "sample.dat-s": sdpa,
    "graph.mc": maxcut,
    "bqp5.sparse": bqp,
    "spar.in": boxqp,
    "sample.json": bilevel,
    "sample.mtx": mtx,
    "lcp.csv": csv_lcp,
    "blocks.csv": csv_qp,
}
WRITERS = TEXT | {"binary.nl": lambda rng: nl(rng, binary=True), "sample.npz": npz, "sample.mat": mat}
_DATA = "Q c constant A row_lower row_upper lower upper M q follower_c blocks coefficients offset"


def contents(problem):
    """Everything that defines a problem, as plain data."""
    source = getattr(problem, "relaxation", problem)
    found = {name: getattr(source, name) for name in _DATA.split() if hasattr(source, name)}
    dense = {name: v.toarray() if sp.issparse(v) else np.asarray(v) for name, v in found.items()}
    return {"class": type(problem).__name__, "sense": problem.sense} | {
        k: v.tolist() for k, v in dense.items()
    }
