"""Cross-sections of beams, columns and piles, cut wherever the steel or the concrete changes."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from auditor.arrays import Bools, Floats, Ints, distinct, total
from auditor.facts import Part, Table
from auditor.geometry.sections import Profile
from auditor.measure.bodies import HAIRLINE, Body
from auditor.measure.cages import Cage
from auditor.measure.laps import Laps
from auditor.measure.neighbours import Bundles
from auditor.measure.rows import Rows
from auditor.measure.spans import Span
from auditor.measure.structure import Structure
from auditor.text import Phrase

END_ZONE = 200.0  # bars end and hook this near a member's end or a support's face
PEAK = 0.15  # of the span, on each side of its middle
SHORTEST = 5.0


@dataclass(frozen=True)
class Zone:
    """A stretch in which one face is in tension; "all" is a compression member's whole section."""

    face: str
    begin: float
    finish: float
    peak: tuple[float, float]
    part: Part


def steel_extent(structure: Structure, cage: Cage) -> tuple[float, float] | None:
    """The stations between which the member has any steel of its own."""
    stations = [*cage.steel.start[:, 0], *cage.steel.end[:, 0]]
    if len(cage.links):
        stations += [*cage.body.frame.local(structure.shapes.centre[cage.links])[:, 0]]
    if not stations:
        return None
    return max(min(stations), cage.body.low[0]), min(max(stations), cage.body.high[0])


def section_table(structure: Structure, laps: Laps, bundles: Bundles) -> Table:
    rows = Rows("section", structure.bars)
    for cage in structure.cages:
        body = cage.body
        extent = steel_extent(structure, cage) if body.is_linear else None
        if extent is None or not structure.can_section(body.index):
            continue
        trim = min(END_ZONE, (extent[1] - extent[0]) / 3)
        for zone in _zones(structure, body, extent[0] + trim, extent[1] - trim):
            for station in _stations(cage, zone):
                _add_section(rows, cage, zone, station, laps, bundles)
    return rows.table()


def _zones(structure: Structure, body: Body, first: float, last: float) -> Iterator[Zone]:
    if body.kind != "beam":
        heights = clear_heights(structure, body)
        for number, (begin, finish) in enumerate(heights, 1):
            part = Part(
                f"height/{number}",
                Phrase("clear height {number}", number=number) if len(heights) > 1 else Phrase("section"),
            )
            if max(begin, first) < min(finish, last):
                yield Zone("all", max(begin, first), min(finish, last), (0, 0), part)
        return
    spans = structure.spans[body.index]
    for number, span in enumerate(spans, 1):
        begin, finish = max(span.begin + END_ZONE, first), min(span.finish - END_ZONE, last)
        if begin <= finish:
            where = Phrase(", span {number}", number=number) if len(spans) > 1 else ""
            where = Phrase(", cantilever") if span.is_cantilever else where
            yield from _span_zones(
                span, number, where, begin, finish, structure.concrete.tension_face[body.index], body
            )


def _span_zones(
    span: Span, number: int, where: Phrase | str, begin: float, finish: float, stated: str, body: Body
) -> Iterator[Zone]:
    bottom = Part(f"bottom/{number}", Phrase("bottom steel{where}", where=where))
    top = Part(f"top/{number}", Phrase("top steel{where}", where=where))
    middle = (span.begin + span.finish) / 2
    mid_span = (middle - PEAK * span.length, middle + PEAK * span.length)
    if stated != "auto":
        yield from (
            Zone(face, begin, finish, mid_span, part)
            for face, part in (("bottom", bottom), ("top", top))
            if stated in (face, "both")
        )
    elif span.is_cantilever:
        root = begin if span.before else finish
        yield Zone("top", begin, finish, (root - 2 * SHORTEST, root + 2 * SHORTEST), top)
    else:
        yield Zone("bottom", begin, finish, mid_span, bottom)
        over_supports = Part(f"top/{number}", Phrase("top steel at the supports{where}", where=where))
        for support, face, station in ((span.before, span.begin, begin), (span.after, span.finish, finish)):
            if support and support.monolithic and body.low[0] - 50 < face < body.high[0] + 50:
                yield Zone("top", station, station, (station - 1, station + 1), over_supports)


def clear_heights(structure: Structure, body: Body) -> list[tuple[float, float]]:
    """A column's stretches between the floors and foundations that it passes through."""
    joints = []
    for other in structure.concrete.neighbours(body, "beam", "slab", "footing", gap=HAIRLINE):
        near = other.solid.mesh.vertices
        stations = (
            body.frame.local(near)[:, 0]
            if other.kind != "beam" or abs(other.frame.axes[0, 2]) < 0.02
            else _near_end(body, other)
        )
        joints.append((float(stations.min()), float(stations.max())))
    heights, level = [], float(body.low[0])
    for begin, finish in sorted(joints):
        heights.append((level, min(begin, float(body.high[0]))))
        level = max(level, finish)
    heights = [
        (begin, finish) for begin, finish in [*heights, (level, float(body.high[0]))] if finish - begin > END_ZONE
    ]
    return heights or [(float(body.low[0]), float(body.high[0]))]


def _near_end(column: Body, beam: Body) -> Floats:
    """The column's stations of a sloping beam's section where it meets the column."""
    station = np.clip(beam.frame.local(column.centre)[0], beam.low[0], beam.high[0])
    ends = np.array([[station, 0, beam.low[2]], [station, 0, beam.high[2]]])
    return column.frame.local(beam.frame.world(ends))[:, 0]


def _stations(cage: Cage, zone: Zone) -> Floats:
    if zone.begin == zone.finish:
        return np.array([zone.begin])
    changes: list[Any] = [cage.steel.start[:, 0], cage.steel.end[:, 0], [zone.begin, zone.finish, *zone.peak]]
    if not cage.body.is_prismatic:
        changes += [np.linspace(zone.begin, zone.finish, 9), [zone.begin + 2 * SHORTEST, zone.finish - 2 * SHORTEST]]
    cuts = distinct(np.clip(np.concatenate(changes), zone.begin, zone.finish))
    return ((cuts[1:] + cuts[:-1]) / 2)[np.diff(cuts) > SHORTEST]


def _add_section(rows: Rows, cage: Cage, zone: Zone, station: float, laps: Laps, bundles: Bundles) -> None:
    body, steel, profile = cage.body, cage.steel, cage.profile(station)
    if not profile.area:
        return
    crossing, points = steel.at(station)
    counts = ~laps.counted_twice(steel, crossing, body.frame.world(points))
    facts: dict[str, Any] = {
        "face": zone.face,
        "in_tension": zone.face != "all",
        "is_peak": zone.peak[0] <= station <= zone.peak[1],
        "shape": profile.form,
        "depth": profile.depth,
        "web_width": profile.web_width,
        "concrete_area": profile.area,
        "total_area": float(steel.area[crossing[counts]].sum()),
        "area_with_laps": float(steel.area[crossing].sum()),
    }
    crossing, points = crossing[counts], points[counts]
    left, bottom, right, top = profile.bounds
    location, normal = np.array([station, (left + right) / 2, (bottom + top) / 2]), None
    if zone.face != "all":
        sign = 1 if zone.face == "top" else -1
        depths = top - points[:, 2] if zone.face == "top" else points[:, 2] - bottom
        working = tension_steel(depths, steel.diameter[crossing], profile.depth)
        crossing = crossing[working]
        facts |= _face_facts(cage, profile, zone.face, station, crossing, points[working], depths[working], bundles)
        location[2] += sign * (profile.depth / 2 - facts["steel_depth"])
        normal = sign * body.frame.axes_at(location[None])[0, 2]
    rows.add(body.index, zone.part, body.frame.world(location), steel.bar[crossing], facts, normal)


def tension_steel(depths: Floats, diameters: Floats, section_depth: float) -> Bools:
    """The layers that follow each other from a face. Side bars and the other face's bars are left out."""
    working = np.zeros(len(depths), dtype=bool)
    reached = thickest = 0.0
    for row in np.argsort(depths.round(1), kind="stable").tolist():
        depth, diameter = depths[row], diameters[row]
        follows = not thickest or depth - reached <= 3.5 * diameter + 30
        if depth < section_depth / 2 and (follows or (depth < section_depth / 4 and diameter > 0.75 * thickest)):
            working[row], reached, thickest = True, depth, max(thickest, diameter)
    return working


def _face_facts(
    cage: Cage,
    profile: Profile,
    face: str,
    station: float,
    legs: Ints,
    points: Floats,
    depths: Floats,
    bundles: Bundles,
) -> dict[str, Any]:
    below = profile.area_below_centroid
    facts: dict[str, Any] = {"tension_zone_area": below if face == "bottom" else profile.area - below}
    if not len(legs):
        return facts | {"steel_area": 0.0, "steel_depth": 0.1 * profile.depth, "effective_depth": 0.9 * profile.depth}
    area, bars = cage.steel.area[legs], cage.steel.bar[legs]
    _, bundle = np.unique(bundles.group[bars], return_inverse=True)
    bundle_depths = total(bundle, area * depths, bundle.max() + 1) / total(bundle, area, bundle.max() + 1)
    steel_depth, level = float(area @ depths / area.sum()), float(area @ points[:, 2] / area.sum())
    width = profile.width if profile.form == "rectangle" else profile.width_at(level)
    return facts | {
        "steel_area": float(area.sum()),
        "steel_depth": steel_depth,
        "effective_depth": profile.depth - steel_depth,
        "outer_depth": float(bundle_depths.min()),
        "diameter": float(cage.steel.diameter[legs].max()),
        "bundle_size": float(np.bincount(bundle).max()),
        # In a flange, only the width over which the bars are spread works with them.
        "tension_width": min(width, max(profile.web_width, float(np.ptp(points[:, 1]) + 2 * depths.min()))),
        "flange_in_tension": width > 1.2 * profile.web_width or cage.has_flange(station, level),
    }
