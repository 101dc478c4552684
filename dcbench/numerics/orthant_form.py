"""A quadratic program rewritten over equations and the nonnegative orthant."""

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.model.quadratic import QuadraticProgram
from dcbench.numerics.matrices import scale_rows, submatrix

EQUILIBRATION_PASSES = 8


def _equilibrated(rows: Matrix, curvatures: Vector) -> tuple[Vector, Vector]:
    """Ruiz's factors for rows and columns. A convex Hessian is no larger than its diagonal says."""
    entries = sp.coo_array(rows)
    of_rows, of_columns = np.ones(rows.shape[0]), np.ones(rows.shape[1])
    for _ in range(EQUILIBRATION_PASSES):
        sizes = np.abs(entries.data) * of_rows[entries.row] * of_columns[entries.col]
        row_sizes, column_sizes = np.zeros_like(of_rows), np.abs(curvatures) * of_columns**2
        np.maximum.at(row_sizes, entries.row, sizes)
        np.maximum.at(column_sizes, entries.col, sizes)
        of_rows /= np.sqrt(np.where(row_sizes > 0, row_sizes, 1.0))
        of_columns /= np.sqrt(np.where(column_sizes > 0, column_sizes, 1.0))
    return of_rows, of_columns


class OrthantForm:
    """Minimise v'Qv/2 + c'v over Av = b, with every variable but the first `free` nonnegative.

    v holds the variables that are not fixed, each measured from a bound; then a slack for each inequality;
    then one for each `capped` entry, which has a second bound and so a row of its own at the end of A.
    `hessian` and `jacobian` are the parts of Q and A that belong to the program's own variables and rows.
    """

    def __init__(self, program: QuadraticProgram, *, equilibrate: bool = False) -> None:
        self.program = program
        unbounded = np.isinf(program.lower) & np.isinf(program.upper)
        self._columns = np.r_[
            np.flatnonzero(unbounded), np.flatnonzero(~unbounded & (program.lower < program.upper))
        ]
        self._rows = np.flatnonzero(np.isfinite(program.row_lower) | np.isfinite(program.row_upper))
        self.free, n, m = int(unbounded.sum()), self._columns.size, self._rows.size
        self._origin, signs, widths = _from_nearer_bound(program.lower, program.upper)
        sides, row_signs, row_widths = _from_nearer_bound(
            program.row_lower[self._rows], program.row_upper[self._rows]
        )
        self.slacked = np.flatnonzero(row_widths > 0)

        hessian = submatrix(program.Q, self._columns, self._columns)
        jacobian = submatrix(program.A, self._rows, self._columns)
        of_rows, of_columns = (
            _equilibrated(jacobian, hessian.diagonal()) if equilibrate else (np.ones(m), np.ones(n))
        )
        # With these signs every inequality reads: row - slack = side.
        self._of_rows, self._of_columns = of_rows * row_signs, of_columns * signs[self._columns]
        self.hessian = scale_rows(self._of_columns, scale_rows(self._of_columns, hessian).T)
        self.jacobian = scale_rows(self._of_rows, scale_rows(self._of_columns, jacobian.T).T)

        units = np.r_[of_columns, 1 / of_rows[self.slacked]]
        caps = np.r_[widths[self._columns], row_widths[self.slacked]] / units
        self.capped = np.flatnonzero(np.isfinite(caps))
        #: What one unit of each variable, and of each row, is in the program.
        self.units, self.row_units = np.r_[units, units[self.capped]], np.r_[1 / of_rows, units[self.capped]]
        self.n, self.m = self.units.size, self.row_units.size
        self.b = np.r_[self._of_rows * (sides - (program.A @ self._origin)[self._rows]), caps[self.capped]]
        self.c = np.r_[self._of_columns * program.gradient(self._origin)[self._columns], np.zeros(self.n - n)]
        self.constant = program.objective(self._origin)
        self.A = self._with_slacks(sp.coo_array(self.jacobian))
        self.transpose = self.A.T.tocsr()

    def _with_slacks(self, own: Matrix) -> Matrix:
        (m, n), slacks, caps = own.shape, np.arange(self.slacked.size), np.arange(self.capped.size)
        rows = np.r_[own.row, self.slacked, m + caps, m + caps]
        columns = np.r_[own.col, n + slacks, self.capped, n + slacks.size + caps]
        values = np.r_[own.data, -np.ones(slacks.size), np.ones(2 * caps.size)]
        return sp.csr_array((values, (rows, columns)), shape=(self.m, self.n))

    def gradient(self, v: Vector) -> Vector:
        slopes, n = self.c.copy(), self._columns.size
        slopes[:n] += self.hessian @ v[:n]
        return slopes

    def full_hessian(self) -> Matrix:
        padded = sp.coo_array(self.hessian, copy=True)
        padded.resize((self.n, self.n))
        return padded.tocsr()

    def is_linear(self) -> bool:
        return not largest(self.hessian)

    def variables(self, x: Vector) -> Vector:
        """v at a point of the program, each slack at the value that meets its row."""
        own = (x - self._origin)[self._columns] / self._of_columns
        m = self._rows.size
        v = np.r_[own, (self.jacobian @ own - self.b[:m])[self.slacked]]
        return np.r_[v, self.b[m:] - v[self.capped]]

    def point(self, v: Vector) -> Vector:
        x = self._origin.copy()
        x[self._columns] += self._of_columns * v[: self._columns.size]
        return x

    def multipliers(self, y: Vector) -> Vector:
        of_program = np.zeros(self.program.m)
        of_program[self._rows] = self._of_rows * y[: self._rows.size]
        return of_program


def _from_nearer_bound(lower: Vector, upper: Vector) -> tuple[Vector, Vector, Vector]:
    """The bound nearer to zero (0 if there is none), the direction into the interval, and its width."""
    downwards = np.abs(upper) < np.abs(lower)
    origin = np.where(downwards, upper, lower)
    return np.where(np.isfinite(origin), origin, 0.0), np.where(downwards, -1.0, 1.0), upper - lower
