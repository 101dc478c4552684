"""Linear elasticity on 20-node bricks with 8 Gauss points: Akoa 2005, (8.3) to (8.12)."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product

import numpy as np
import scipy.sparse as sp
import skfem

from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.model.errors import require
from dcbench.model.shakedown import COMPONENTS
from dcbench.numerics.kkt import KKTSystem

#: The axes of each stress component.
AXES = ((0, 0), (1, 1), (2, 2), (0, 1), (1, 2), (0, 2))
#: scikit-fem's order of quadrature that has two points along each axis.
TWO_POINTS = 3
#: A solve that leaves more of a random force than this has met a rigid motion.
UNBALANCED = 1e-4


@dataclass(frozen=True)
class Face:
    """The side of the unit cube where the coordinate `axis` is `at`, or as much of it as passes `part`."""

    axis: int
    at: float
    part: Callable[[Vector], Vector] | None = None

    def contains(self, points: Vector) -> Vector:
        on_side = np.isclose(points[self.axis], self.at)
        return on_side if self.part is None else on_side & self.part(points)


@dataclass(frozen=True)
class Solid:
    """The image of the unit cube under `shape`, cut into `divisions` bricks along its three axes.

    A support holds one displacement component on a face. A load is a uniform normal traction on a
    face: 1 pulls and -1 presses.
    """

    shape: Callable[[Vector], Vector]
    divisions: tuple[int, int, int]
    supports: tuple[tuple[Face, int], ...]
    loads: tuple[tuple[Face, float], ...]


class Discretisation:
    """A solid's equilibrium matrix, and its elastic stresses under each load."""

    def __init__(self, solid: Solid) -> None:
        self._solid = solid
        self._cube = skfem.MeshHex1.init_tensor(*(np.linspace(0, 1, count + 1) for count in solid.divisions))
        straight = skfem.MeshHex2.from_mesh(self._cube)
        self._mesh = skfem.MeshHex2(solid.shape(straight.doflocs), straight.t)
        self._basis = skfem.Basis(self._mesh, skfem.ElementHexS2(), intorder=TWO_POINTS)
        free = np.ones((self._basis.N, 3), bool)
        for face, component in solid.supports:
            free[self._basis.get_dofs(self._facets(face)).all(), component] = False
        self._free = np.flatnonzero(free)
        self._strains = self._strain_matrix()[:, self._free]
        self._volumes = self._basis.dx.ravel()
        #: C of (8.12): the nodal forces that given stresses balance.
        self.equilibrium = sp.csr_array(self._strains.T * np.repeat(self._volumes, COMPONENTS))

    def elastic_stresses(self, poisson: float) -> Vector:
        """Of shape (loads, points, 6). Young's modulus does not change them, and is 1."""
        shear, lame = 1 / (2 + 2 * poisson), poisson / ((1 + poisson) * (1 - 2 * poisson))
        normal = np.arange(COMPONENTS) < 3
        hooke = lame * np.outer(normal, normal) + shear * np.diag(1 + normal)
        stresses = sp.kron(sp.eye_array(self._volumes.size), sp.csr_array(hooke), "csr") @ self._strains
        stiffness = KKTSystem(self.equilibrium @ stresses)
        held = stiffness.factorise()
        if held:
            probe = np.random.default_rng(0).standard_normal(self._free.size)
            unbalanced = self.equilibrium @ (stresses @ stiffness.solve(probe)[0]) - probe
            held = largest(unbalanced) < UNBALANCED
        require(held, "the structure has no supports, or too few: it can move without straining")
        forces = (traction * self._unit_pull(face) for face, traction in self._solid.loads)
        return np.array([(stresses @ stiffness.solve(force)[0]).reshape(-1, COMPONENTS) for force in forces])

    def outlines(self) -> Vector:
        """The eighth of a brick around each Gauss point, seen along z: of shape (points, 4, 2)."""
        centres = skfem.Basis(self._cube, skfem.ElementHex0(), intorder=TWO_POINTS).global_coordinates()
        width = 0.5 / np.array(self._solid.divisions)[:, None]
        cells = np.floor(np.reshape(centres, (3, -1)) / width)
        offsets = np.array([(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0)])[:, :, None]
        return np.array([self._solid.shape((cells + offset) * width)[:2] for offset in offsets]).transpose(
            2, 0, 1
        )

    def _facets(self, face: Face) -> Vector:
        return self._cube.facets_satisfying(face.contains, boundaries_only=True)

    def _strain_matrix(self) -> Matrix:
        """B of (8.4), with engineering shears: six rows a point, three columns a node."""
        slopes = np.array([function[0].grad for function in self._basis.basis])  # node, axis, brick, point
        points = np.arange(self._basis.dx.size).reshape(self._basis.dx.shape)
        nodes = self._basis.element_dofs[:, :, None]
        terms = [
            np.broadcast_arrays(slopes[:, along], COMPONENTS * points + component, 3 * nodes + moved)
            for (component, axes), (along, moved) in product(enumerate(AXES), product(range(3), repeat=2))
            if {along, moved} == set(axes)
        ]
        values, rows, columns = (np.ravel(part) for part in zip(*terms, strict=True))
        where = rows.astype(np.int32), columns.astype(np.int32)
        return sp.csr_array((values, where), shape=(COMPONENTS * points.size, 3 * self._basis.N))

    def _unit_pull(self, face: Face) -> Vector:
        surface = skfem.FacetBasis(self._mesh, self._basis.elem, facets=self._facets(face), intorder=5)
        forms = (skfem.LinearForm(lambda test, at, axis=axis: at.n[axis] * test) for axis in range(3))
        return np.column_stack([form.assemble(surface) for form in forms]).ravel()[self._free]
