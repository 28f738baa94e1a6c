"""Exact distances from round rods with flat ends, straight or bent, to faces, edges and each other."""

import numpy as np

from auditor.arrays import Floats
from auditor.geometry.curves import Curves
from auditor.geometry.vectors import TINY, cross, dot, norm, unit

ON_EDGE = 1e-4
ARC_ROUNDS = 8


def nearest_between(a: Curves, b: Curves) -> tuple[Floats, Floats]:
    """How far along each segment of `a`, and of `b`, they come nearest. Arcs turn by a right angle at most."""
    u, v, offset = a.end - a.start, b.end - b.start, a.start - b.start
    uu, vv, uv = np.maximum(dot(u, u), TINY), np.maximum(dot(v, v), TINY), dot(u, v)
    uo, vo = dot(u, offset), dot(v, offset)
    determinant = uu * vv - uv**2
    parallel = determinant < 1e-10 * uu * vv
    middle_of_overlap = (np.clip(-uo / uu, 0, 1) + np.clip((uv - uo) / uu, 0, 1)) / 2
    s = np.where(parallel, middle_of_overlap, np.clip((uv * vo - vv * uo) / np.where(parallel, 1, determinant), 0, 1))
    t = np.clip((uv * s + vo) / vv, 0, 1)
    s = np.clip((uv * t - uo) / uu, 0, 1)
    along_a, along_b = s * a.length, t * b.length
    bent = np.flatnonzero(a.is_arc | b.is_arc)
    if len(bent):
        along_a[bent], along_b[bent] = _refine_on_arcs(a[bent], b[bent], along_a[bent])
    return along_a, along_b


def _refine_on_arcs(a: Curves, b: Curves, guess: Floats) -> tuple[Floats, Floats]:
    """Step from one segment to the other, starting from the best of the chords' answer and `a`'s ends and middle."""
    trials = np.stack([guess, 0 * guess, a.length / 2, a.length])
    gaps = [norm(b.point(b.nearest(points)) - points) for points in map(a.point, trials)]
    along_a = trials[np.argmin(gaps, axis=0), np.arange(len(a))]
    for _ in range(ARC_ROUNDS):
        along_a = a.nearest(b.point(b.nearest(a.point(along_a))))
    return along_a, b.nearest(a.point(along_a))


def rod_to_point(offset: Floats, tangent: Floats, radius: Floats) -> Floats:
    """From the rod's cross-section to a point at `offset` from its centre; negative inside the rod."""
    ahead = dot(offset, tangent)
    aside = np.sqrt(np.maximum(dot(offset, offset) - ahead**2, 0)) - radius
    return np.where(np.abs(ahead) < 0.05, aside, np.hypot(ahead, np.maximum(aside, 0)))


def rod_under_triangle(rods: Curves, radius: Floats, corners: Floats, normal: Floats) -> tuple[Floats, Floats]:
    """The least depth of each rod's surface behind its triangle, and how far along the rod that is.

    Only the stretch straight behind the triangle counts; with none, the depth is infinite.
    Where the rod comes through, the depth is that at the crossing. A rod that only grazes has a negative depth.
    """
    # An arc counts as its one point nearest to the plane.
    peak = rods.distance_at(np.arctan2(dot(rods.tangent, normal), -dot(rods.inward, normal)))
    begin = np.where(rods.is_arc, peak, 0.0)
    start, tangent = rods.point(begin), rods.direction(begin)
    low, high = np.zeros(len(rods)), np.where(rods.is_arc, 0.0, rods.length)
    depth, rise = dot(corners[:, 0] - start, normal), dot(tangent, normal)
    half_thickness = radius * np.sqrt(np.maximum(1 - rise**2, 0))

    limits = [(depth + half_thickness + ON_EDGE, -rise)]
    for corner in range(3):
        inward = unit(cross(normal, corners[:, (corner + 1) % 3] - corners[:, corner]))
        limits.append((dot(start - corners[:, corner], inward) + ON_EDGE, dot(tangent, inward)))
    for value, slope in limits:
        level = np.abs(slope) < 1e-9
        root = -value / np.where(level, 1, slope)
        low = np.where(level, np.where(value < 0, np.inf, low), np.where(slope > 0, np.maximum(low, root), low))
        high = np.where(~level & (slope < 0), np.minimum(high, root), high)

    behind = low <= high
    low, high = np.where(behind, low, 0), np.where(behind, high, 0)
    along = np.where(np.abs(rise) < 1e-7, (low + high) / 2, np.where(rise > 0, high, low))
    return np.where(behind, depth - rise * along - half_thickness, np.inf), begin + along


def crossing(start: Floats, end: Floats, corners: Floats, normal: Floats) -> Floats:
    """The share of each line's length at which it passes through its triangle, or NaN."""
    before, after = dot(corners[:, 0] - start, normal), dot(corners[:, 0] - end, normal)
    passes = (before * after <= 0) & (np.abs(before - after) > 1e-6)
    share = before / np.where(passes, before - after, 1)
    point = start + share[:, None] * (end - start)
    for corner in range(3):
        inward = unit(cross(normal, corners[:, (corner + 1) % 3] - corners[:, corner]))
        passes &= dot(point - corners[:, corner], inward) >= -ON_EDGE
    return np.where(passes, share, np.nan)
