"""A load factor is verified between two theorems: Melan's from below, and Koiter's from above.

The stresses must balance and stay within yield. The multipliers must describe a mechanism whose bound,
(8.23) of Akoa 2005 when there is one load vertex, meets the load factor.
"""

from dataclasses import replace

import numpy as np
import scipy.sparse as sp

from dcbench.model.arrays import Vector, largest
from dcbench.model.result import Finding
from dcbench.model.shakedown import COMPONENTS, DEVIATOR, Shakedown
from dcbench.numerics.kkt import KKTSystem
from dcbench.verify.tolerances import finding

HYDROSTATIC = np.array([1.0, 1, 1, 0, 0, 0])
#: A mechanism that changes volumes by more than this share of its strains bounds nothing.
ISOCHORIC = 1e-9
TINY = 1e-12


def check(problem: Shakedown, x: Vector, multipliers: Vector | None) -> Finding:
    unbalanced = largest(problem.equilibrium @ x[:-1] / problem.force_scale)
    utilisation = problem.utilisation(x)
    infeasibility = float(np.max([unbalanced, utilisation.max() - 1]))
    bound = problem.alternating_factor
    if multipliers is not None and np.shape(multipliers) == (problem.m,) and np.isfinite(multipliers).all():
        bound = min(bound, mechanism_bound(problem, x, np.asarray(multipliers, float)))
    extras = {
        "elastic_factor": problem.elastic_factor,
        "yielding_share": float((utilisation.max(axis=0) > 0.999).mean()),
    }
    if np.isfinite(problem.alternating_factor):
        extras["alternating_factor"] = problem.alternating_factor
        extras["alternating_share"] = x[-1] / problem.alternating_factor
    if not np.isfinite(bound):
        found = finding(x[-1], infeasibility, np.inf, "duality gap", extras)
        return replace(
            found, message=found.message + ": no multipliers give a mechanism that bounds the load"
        )
    return replace(finding(x[-1], infeasibility, abs(1 - x[-1] / bound), "duality gap", extras), bound=bound)


def mechanism_bound(problem: Shakedown, x: Vector, multipliers: Vector) -> float:
    """Dissipation over work, for plastic strains at each vertex that add up to those of a displacement.

    Any such strains give a valid bound. `x` and the yield rows' multipliers only help to choose good ones.
    """
    displacement = _keeping_volume(problem, multipliers[: problem.freedoms])
    strains = (displacement @ problem.equilibrium).reshape(-1, COMPONENTS) * problem.yield_stress[:, None]
    if not np.abs(strains @ HYDROSTATIC).sum() <= ISOCHORIC * np.abs(strains).sum():
        return np.inf
    stresses, elastic = (
        s @ DEVIATOR.T / problem.yield_stress[:, None] for s in (problem.stresses(x), problem.elastic)
    )
    rates = np.abs(multipliers[problem.freedoms :]).reshape(problem.vertices, -1)
    plastic = _shared_out(strains @ np.linalg.pinv(DEVIATOR), stresses, rates)
    work = abs(float((plastic * elastic).sum()))
    return float(np.linalg.norm(plastic, axis=-1).sum()) / work if work > 0 else np.inf


def _keeping_volume(problem: Shakedown, displacement: Vector) -> Vector:
    """The nearest displacement with B' lambda = 0. A solver meets that equation only to its tolerance."""
    pressures = sp.kron(sp.diags_array(problem.yield_stress), sp.csr_array(HYDROSTATIC[:, None]), "csr")
    forces = sp.diags_array(1 / problem.force_scale) @ (problem.equilibrium @ pressures)
    gram = sp.csr_array(forces.T @ forces)
    system = KKTSystem(gram)
    if not system.factorise(regularisation=(TINY * gram.diagonal().max() or 1.0, 0.0)):
        return displacement
    scaled = displacement * problem.force_scale
    return (scaled - forces @ system.solve(scaled @ forces)[0]) / problem.force_scale


def _shared_out(strains: Vector, stresses: Vector, rates: Vector) -> Vector:
    """Plastic strains for each vertex that add up to `strains`.

    Each flows along its stress at its rate. What is left goes where it adds least to the bound: along a
    stress at yield, or else across one that flows fast.
    """
    if len(stresses) == 1:
        return strains[None]
    plastic = 2 * rates[..., None] * stresses
    room = np.maximum(1 - np.square(stresses).sum(axis=-1), TINY)[..., None, None]
    compliance = np.eye(len(DEVIATOR)) + 2 * stresses[..., :, None] * stresses[..., None, :] / room
    compliance *= (np.maximum(rates / (rates.max() or 1.0), TINY**2))[..., None, None]
    plastic += (
        compliance @ np.linalg.solve(compliance.sum(axis=0), (strains - plastic.sum(axis=0))[..., None])
    )[..., 0]
    plastic[0] += strains - plastic.sum(axis=0)  # so that rounding cannot spoil the bound
    return plastic
