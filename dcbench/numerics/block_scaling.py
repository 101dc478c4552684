"""Nesterov and Todd's scaling of block-diagonal matrices, and the least-squares system that it leads to."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy.sparse as sp
from scipy.linalg import LinAlgError, cho_factor, cho_solve, qr, solve_triangular

from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.model.conic import pack, triangle, unpack
from dcbench.model.semidefinite import SemidefiniteProgram

#: The most numbers that the scaled constraint matrices may take when they are written out.
MOST_ENTRIES = 50_000_000
#: The normal equations serve while refinement changes their solution by less than this share.
ACCURATE = 3e-5
REFINEMENTS = 3
#: The fixed cost of handling one block on its own, in operations on entries.
CALL_COST = 10_000


@dataclass(frozen=True, eq=False)
class Stack:
    """All blocks of one order, handled together. A diagonal block counts as many blocks of order 1."""

    order: int
    #: For each block, the places of its entries in a packed matrix.
    places: Vector
    #: The rows of the program's coefficients at those places.
    coefficients: Matrix

    @cached_property
    def used_rows(self) -> list[tuple[Matrix, Vector, Matrix]]:
        """For each block: the nonzero rows of every F_i, their positions, and what sums them by i."""
        (size, n), found = (self.places.shape[1], self.coefficients.shape[1]), []
        for first in range(0, self.places.size, size):
            entries = sp.coo_array(self.coefficients[first : first + size])
            rows, columns, weights = (part[entries.row] for part in triangle(self.order))
            halves = np.tile(entries.data * weights / 2, 2)  # the two halves of a diagonal entry add up
            keys, which = np.unique(
                np.tile(entries.col.astype(int), 2) * self.order + np.r_[rows, columns], return_inverse=True
            )
            stacked = sp.csr_array((halves, (which, np.r_[columns, rows])), shape=(keys.size, self.order))
            sums = sp.csr_array(
                (np.ones(keys.size), (keys // self.order, np.arange(keys.size))), shape=(n, keys.size)
            )
            found.append((stacked, keys % self.order, sums))
        return found

    def scaled(self, factors: Vector) -> Vector:
        """The packed G'F_iG as columns."""
        count, n = len(factors), self.coefficients.shape[1]
        if self.order == 1:
            return self.coefficients.toarray() * factors.reshape(-1, 1) ** 2
        matrices = unpack(self.coefficients.T.toarray().reshape(n, count, -1))
        return pack(factors.mT @ matrices @ factors).reshape(n, -1).T

    def normal_matrix(self, factors: Vector) -> Vector:
        """The inner products of the G'F_iG, from the rows in use alone where those are few."""
        if self.order == 1:
            return (self.coefficients.T @ (self.coefficients * factors.reshape(-1, 1) ** 4)).toarray()
        n = self.coefficients.shape[1]
        if (
            sum(positions.size**2 + CALL_COST for _, positions, _ in self.used_rows)
            > 4 * n * self.places.size
        ):
            columns = self.scaled(factors)
            return columns.T @ columns
        total = np.zeros((n, n))
        for scaling, (stacked, positions, sums) in zip(factors @ factors.mT, self.used_rows, strict=True):
            crossed = (stacked @ scaling)[:, positions]
            total += sums @ (sums @ (crossed * crossed.T)).T
        return total


def stacks_of(program: SemidefiniteProgram) -> list[Stack]:
    places: dict[int, list[Vector]] = {}
    first = 0
    for order, cone in zip(program.blocks, program.cones, strict=True):
        own = np.arange(first, first := first + cone.rows)
        places.setdefault(max(1, order), []).append(own.reshape(-1, 1) if order < 0 else own[None])
    joined = {order: np.concatenate(parts) for order, parts in places.items()}
    return [Stack(order, own, program.coefficients[own.ravel()]) for order, own in joined.items()]


def identity(stacks: list[Stack]) -> Vector:
    packed = np.zeros(sum(stack.places.size for stack in stacks))
    for stack in stacks:
        packed[stack.places] = pack(np.eye(stack.order))
    return packed


class Scaling:
    """The G with G'SG = inv(G) Y inv(G)' = diag(spectrum). S and Y must be definite, or `LinAlgError`."""

    def __init__(self, stacks: list[Stack], slack: Vector, dual: Vector) -> None:
        self.stacks, self.factors, self._spectra, self._size = stacks, [], [], slack.size
        for stack in stacks:
            of_slack, of_dual = (np.linalg.cholesky(unpack(packed[stack.places])) for packed in (slack, dual))
            _, values, right = np.linalg.svd(of_slack.mT @ of_dual)
            self.factors.append(of_dual @ right.mT / np.sqrt(values)[:, None, :])
            self._spectra.append(values)
        self.spectrum = np.concatenate([values.ravel() for values in self._spectra])

    def diagonal(self, values: Vector) -> Vector:
        """The packed diagonal matrix with one value for each entry of the spectrum."""
        packed, first = np.zeros(self._size), 0
        for stack, spectra in zip(self.stacks, self._spectra, strict=True):
            rows, columns, _ = triangle(stack.order)
            packed[stack.places[:, rows == columns]] = values[
                first : (first := first + spectra.size)
            ].reshape(spectra.shape)
        return packed

    def scale_slack(self, packed: Vector) -> Vector:
        return self._congruence([factors.mT for factors in self.factors], packed)

    def unscale_dual(self, packed: Vector) -> Vector:
        return self._congruence(self.factors, packed)

    def _congruence(self, lefts: list[Vector], packed: Vector) -> Vector:
        result = np.empty_like(packed)
        for stack, left in zip(self.stacks, lefts, strict=True):
            result[stack.places] = pack(left @ unpack(packed[stack.places]) @ left.mT)
        return result

    def matrices(self, packed: Vector) -> list[Vector]:
        return [unpack(packed[stack.places]) for stack in self.stacks]


class ScaledSystem:
    """Finds dx and dY = h - B dx with B'dY = b, where the columns of B are the packed G'F_iG.

    The normal equations come first. Once they lose their accuracy, B is written out and factorised by QR.
    """

    def __init__(self, program: SemidefiniteProgram) -> None:
        self._coefficients, self._transpose = program.coefficients, program.coefficients.T.tocsr()
        self._may_write_out = 2 * np.prod(self._coefficients.shape, dtype=float) <= MOST_ENTRIES
        self._by_qr = False

    def factorise(self, scaling: Scaling) -> None:
        self._scaling, pairs = scaling, list(zip(scaling.stacks, scaling.factors, strict=True))
        if not self._by_qr:
            try:
                self._cholesky = cho_factor(sum(stack.normal_matrix(factors) for stack, factors in pairs))
                return
            except LinAlgError:
                if not self._may_write_out:
                    raise
        self._by_qr = True
        columns = np.empty(self._coefficients.shape, order="F")
        for stack, factors in pairs:
            columns[stack.places.ravel()] = stack.scaled(factors)
        self._basis, self._triangle = qr(columns, mode="economic", overwrite_a=True)

    def solve(self, h: Vector, b: Vector) -> tuple[Vector, Vector]:
        if self._by_qr:
            excess = h @ self._basis - solve_triangular(self._triangle, b, trans="T")
            return solve_triangular(self._triangle, excess), h - self._basis @ excess
        dx, dual = np.zeros_like(b), h
        for _ in range(REFINEMENTS):
            excess = self._transpose @ self._scaling.unscale_dual(dual) - b
            correction = cho_solve(self._cholesky, excess)
            change = self._scaling.scale_slack(self._coefficients @ correction)
            dx, dual = dx + correction, dual - change
            if largest(change) <= ACCURATE * max(largest(h), largest(dual)):
                return dx, dual
        if not self._may_write_out:
            return dx, dual
        self._by_qr = True
        self.factorise(self._scaling)
        return self.solve(h, b)
