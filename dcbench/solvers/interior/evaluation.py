"""What the Newton methods know at an iterate."""

import numpy as np

from dcbench.model.arrays import Matrix, Vector, largest
from dcbench.solvers.interior.standard_form import Iterate, StandardForm


class Evaluation:
    """An iterate with its first derivatives and KKT residuals."""

    def __init__(self, form: StandardForm, at: Iterate) -> None:
        self.at = at
        self.objective = form.objective(at.v)
        self.gradient: Vector = form.gradient(at.v)
        self.jacobian: Matrix = form.jacobian(at.v)
        self.residual: Vector = form.residual(at.v)
        self.distances: Vector = form.distances(at.v)
        self.lagrangian_gradient = self.gradient - form.row_forces(self.jacobian, at.multipliers)
        self.dual_residual = self.lagrangian_gradient - form.bound_forces(at.duals)
        unit = max(form.scale, largest(self.gradient))
        outside = -self.distances.min(initial=0.0)
        self.infeasibility = max(form.infeasibility(at.v, self.residual), outside)
        # The bounds take up what the rows leave of the gradient, whatever their multipliers are.
        slopes = np.abs(self.lagrangian_gradient) / unit
        room = np.abs(np.where(self.lagrangian_gradient > 0, at.v - form.lower, form.upper - at.v))
        stationarity = largest(slopes * np.minimum(room, 1.0))
        is_finite = np.isfinite(self.objective + self.infeasibility + stationarity)
        self.error = max(self.infeasibility, stationarity) if is_finite else np.inf
        lesser = np.minimum(room, slopes)[: None if form.is_linear else form.n]
        gap = unit * (slopes * room)[room < slopes].sum() / max(form.scale, abs(self.objective))
        #: How far the point is from telling the active bounds from the others, and from lying on them.
        self.ambiguity = max(largest(lesser), gap)
