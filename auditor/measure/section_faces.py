"""The steel at each face of a cross-section: tension steel, its layers, and the bars up the sides."""

from typing import Any

import numpy as np
import shapely

from auditor.geometry.sections import Profile
from auditor.geometry.vectors import norm
from auditor.structure.bundles import Bundles
from auditor.structure.cages import Cage, Steel
from auditor.structure.face_steel import depths_from, tension_steel
from auditor.structure.parallel_bars import CONTACT
from auditor.support.arrays import Bools, Floats, Ints, label, total


def face_facts(
    cage: Cage, face: str, station: float, legs: Ints, points: Floats, bundles: Bundles
) -> tuple[dict[str, Any], Bools]:
    """Of a beam's face, given all the legs that count at a station. Also gives which of them are the face's."""
    profile, flange = cage.profile(station), cage.flange(station)
    depths, diameter, area = depths_from(profile, face, points), cage.steel.diameter[legs], cage.steel.area[legs]
    working = tension_steel(depths, diameter, profile.depth)
    opposite = tension_steel(profile.depth - depths, diameter, profile.depth)
    below = profile.area_below_centroid
    flange_is_up = flange is not None and sum(flange) > profile.bounds[1] + profile.bounds[3]
    steel_depth = float(depths[working] @ area[working] / area[working].sum()) if working.any() else 0.1 * profile.depth
    to_centroid = (
        profile.centroid[1] - profile.bounds[1] if face == "bottom" else profile.bounds[3] - profile.centroid[1]
    )
    facts = {
        "centroid_depth": to_centroid,
        "section_modulus": profile.inertia / to_centroid,
        "bar_count": float(working.sum()),
        "tension_zone_area": below if face == "bottom" else profile.area - below,
        "steel_area": float(area[working].sum()),
        "steel_depth": steel_depth,
        "effective_depth": profile.depth - steel_depth,
        "opposite_area": float(area[opposite].sum()),
        "flange_in_tension": flange is not None and flange_is_up == (face == "top"),
        "flange_in_compression": flange is not None and flange_is_up != (face == "top"),
        "web_depth": profile.depth
        - (min(flange[1], profile.bounds[3]) - max(flange[0], profile.bounds[1]) if flange else 0),
        **_skin_facts(profile, steel_depth, depths, points[:, 1], area, working, opposite),
    }
    if working.any():
        facts |= _layer_facts(profile, cage.steel[legs[working]], depths[working], points[working], bundles)
    return facts, working


def _layer_facts(profile: Profile, steel: Steel, depths: Floats, points: Floats, bundles: Bundles) -> dict[str, Any]:
    diameter, bundle = steel.diameter, label(bundles.group[steel.bar])
    count, area = int(bundle.max()) + 1, diameter**2
    bundle_depths = total(bundle, area * depths, count) / total(bundle, area, count)
    level = float(points[:, 2] @ area / area.sum())
    width = profile.width if profile.form == "rectangle" else profile.width_at(level)
    facts = {
        "outer_depth": float(bundle_depths.min()),
        "diameter": float(diameter.max()),
        "bundle_size": float(np.bincount(bundle).max()),
        # In a flange, only the width over which the bars are spread works with them.
        "tension_width": min(width, max(profile.web_width, float(np.ptp(points[:, 1]) + 2 * depths.min()))),
    }
    is_outer = depths < depths.min() + diameter.max() + CONTACT
    outer = np.sort(points[is_outer, 1])
    facts |= {
        "thinnest_bar": float(diameter.min()),
        "mean_diameter": float(area.sum() / diameter.sum()),
        "bar_spacing": float((outer[1:] - outer[:-1]).max()) if len(outer) > 1 else facts["tension_width"],
    }
    inner = ~is_outer & (diameter > 0.6 * diameter.max()) & (total(bundle, is_outer, count)[bundle] == 0)
    slope = (steel.end - steel.start)[:, 2] / (steel.end - steel.start)[:, 0]
    inner &= np.abs(slope - slope[depths.argmin()]) < 0.02  # a bar on its way up is in no layer
    if inner.any() and profile.form != "round":
        aside = np.abs(points[inner, 1, None] - points[is_outer, 1]).min(axis=1)
        # A bundle stands over a bar if any of its own bars does.
        facts["layer_offset"] = max(float(aside[bundle[inner] == number].min()) for number in set(bundle[inner]))
    return facts


def _skin_facts(
    profile: Profile, steel_depth: float, depths: Floats, y: Floats, area: Floats, working: Bools, opposite: Bools
) -> dict[str, float]:
    """The bars up each side, between the two faces' steel; the weaker side gives each value."""
    first = float(depths[working].max()) if working.any() else steel_depth
    last = float(depths[opposite].min()) if opposite.any() else profile.depth - steel_depth
    half = max((profile.depth - steel_depth) / 2 - (first - steel_depth), 1.0)
    is_skin, aside = ~working & ~opposite, y - profile.web_middle
    spacing, near_spacing, near_area = 0.0, 0.0, np.inf
    for side in (aside < 0, aside > 0):
        order = np.flatnonzero(is_skin & side)[np.argsort(depths[is_skin & side])]
        levels = np.concatenate([[0], depths[order] - first, [last - first]])
        gaps, near = np.diff(levels), int((levels[1:-1] <= half + 1).sum())
        # The last bar in the zone serves the rest of it, if that is within one more spacing.
        rest = half - levels[near]
        reach = levels[near] if near and rest <= gaps[near - 1] + 1 else half
        spacing = max(spacing, float(gaps.max()))
        near_spacing = max(near_spacing, *gaps[:near], min(rest, gaps[near]))
        near_area = min(near_area, 1000 * area[order[:near]].sum() / max(reach, 1))
    return {
        "skin_area": float(area[is_skin].sum()),
        "skin_spacing": spacing,
        "tension_skin_area": float(near_area),
        "tension_skin_spacing": float(near_spacing),
    }


def side_facts(profile: Profile, area: Floats, points: Floats) -> dict[str, float]:
    """Of a rectangular column: the side that has least steel for its width and effective depth."""
    if profile.form != "rectangle" or not len(area):
        return {}
    left, bottom, right, top = profile.bounds
    depths = points[:, [2, 2, 1, 1]].T * [[1], [-1], [1], [-1]] + [[-bottom], [top], [-left], [right]]
    depth = np.array([profile.depth, profile.depth, profile.width, profile.width])
    outermost = np.minimum(depths.min(axis=1), depth / 2)
    steels = (depths < np.minimum(outermost + 50, depth / 2)[:, None]) @ area
    concretes = depth[::-1] * (depth - outermost)
    _, steel, concrete = min(zip((steels / concretes).tolist(), steels.tolist(), concretes.tolist()))
    return {"side_area": steel, "side_concrete_area": concrete, "strongest_side_area": float(steels.max())}


def spacing_round(profile: Profile, points: Floats) -> float:
    """The widest distance between two bars that follow each other round a convex column."""
    if profile.form not in ("rectangle", "round") or len(points) < 3:
        return np.nan
    bars = shapely.points(points[:, 1:])
    ring = profile.shape.convex_hull.exterior
    inset = shapely.distance(ring, bars)
    outer = points[inset < inset.min() + 50, 1:]
    offset = outer - profile.centroid
    outer = outer[np.argsort(np.arctan2(offset[:, 1], offset[:, 0]))]
    return float(norm(outer - np.roll(outer, 1, axis=0)).max())
