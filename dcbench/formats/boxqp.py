"""BoxQP files: n, the n entries of c, then Q by rows. Maximise x'Qx/2 + c'x over the unit box."""

from array import array

import numpy as np

from dcbench.formats.numbers import dimension, number
from dcbench.formats.rows import numeric_rows
from dcbench.formats.text import Source
from dcbench.model.errors import require
from dcbench.model.problem import Problem
from dcbench.model.quadratic import QuadraticProgram


def read_boxqp(source: Source) -> Problem:
    rows = numeric_rows(source)
    first = next(rows, [])
    require(len(first) == 1, "a BoxQP file begins with a line that holds only the number of variables")
    n = dimension(first[0], "variables", 1)
    values, needed = array("d"), n + n * n
    for fields in rows:
        values.extend(map(number, fields))
        require(len(values) <= needed, f"more than the {needed} numbers of c and Q for n = {n}")
    require(len(values) == needed, f"the file ends after {len(values)} of the {needed} numbers of c and Q")
    source.line = 0
    c, Q = np.split(np.array(values), [n])
    return QuadraticProgram(Q.reshape(n, n), c, lower=0.0, upper=1.0, sense="max")
