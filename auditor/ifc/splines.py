"""Points along a B-spline."""

import numpy as np

from auditor.ifc.limits import Entity
from auditor.support.arrays import Floats

POINTS_A_SPAN, MOST_POINTS = 24, 2000


def spline_points(curve: Entity, control: Floats) -> Floats:
    degree = min(int(curve.Degree), len(control) - 1, 12)
    if hasattr(curve, "Knots"):
        knots = np.repeat(curve.Knots, np.clip(curve.KnotMultiplicities, 0, degree + 1)).astype(float)
    else:
        knots = np.repeat([0.0, 1.0], degree + 1)  # a Bézier curve
    if len(knots) != len(control) + degree + 1:
        raise ValueError(knots)
    count = min(POINTS_A_SPAN * (len(control) - degree), MOST_POINTS) + 1
    at = np.linspace(knots[degree], np.nextafter(knots[-degree - 1], -np.inf), count)[:, None]
    basis = ((knots[:-1] <= at) & (at < knots[1:])).astype(float)
    for order in range(1, degree + 1):
        span = knots[order:] - knots[:-order]
        rising = basis * (at - knots[:-order]) / np.where(span > 0, span, np.inf)
        basis = rising[:, :-1] + (basis - rising)[:, 1:]
    basis = basis * np.array(getattr(curve, "WeightsData", None) or 1.0)
    return basis @ control / basis.sum(axis=1, keepdims=True)
