"""Each bend's own facts, and its place in the member."""

import numpy as np

from auditor.geometry.depths import REACH
from auditor.measure.cover import sideways_cover
from auditor.measure.laps import beam_stress
from auditor.measure.link_restraint import corner_gaps
from auditor.structure.crossing_bars import crossings
from auditor.structure.structure import Structure
from auditor.support.arrays import Bools, Column, Floats, least, matches, rows_by_group

SLOPES = np.radians([15, 75])


def bend_columns(structure: Structure) -> dict[str, Column]:
    shapes, bars = structure.shapes, structure.bars
    bends, diameter = shapes.bends, bars.diameter[shapes.bends.bar]
    is_sharp = np.isnan(bends.radius)
    main = np.flatnonzero(~structure.hosts.is_link[bends.bar] & structure.hosts.is_embedded[bends.bar])
    side_cover = np.full(len(diameter), np.nan)
    side_cover[main] = np.minimum(
        sideways_cover(structure, bends.point[main], bends.normal[main]) - diameter[main] / 2, REACH
    )
    is_bent_up = _is_bent_up(structure)
    return {
        "angle": np.degrees(bends.angle),
        "is_sharp": is_sharp,
        "mandrel": np.where(is_sharp, bars.stated_mandrel[bends.bar], 2 * bends.radius - diameter),
        "is_last": ~np.isnan(shapes.tail),
        "is_hook": shapes.is_hook,
        "tail": shapes.tail,
        "side_cover": side_cover,
        "is_bent_up": is_bent_up,
        "stress": _tail_stress(structure, is_bent_up & ~np.isnan(shapes.tail)),
        "corner_gap": corner_gaps(structure),
        "weld_distance": _weld_distances(structure),
    }


def _is_bent_up(structure: Structure) -> Bools:
    """A bend at an end of a slope that crosses the depth of a beam or a slab. A haunch's bars keep to their face."""
    shapes, hosts = structure.shapes, structure.hosts
    bends, found = shapes.bends, np.zeros(len(shapes.bends.bar), dtype=bool)
    bends_up = structure.of_members(
        [body.kind in ("beam", "slab") for body in structure.bodies], hosts.member[bends.bar], False
    )
    rows = np.flatnonzero(bends_up & ~hosts.is_link[bends.bar] & (bends.angle > SLOPES[0]) & (bends.angle < SLOPES[1]))
    bar = bends.bar[rows]

    def height(points: Floats) -> Floats:
        under, over = structure.heights(structure.member_at(bar, points), points)
        return under / (under + over)

    here = height(bends.point[rows])
    for chainage in (bends.begin[rows] - shapes.before[rows], bends.finish[rows] + shapes.after[rows]):
        there = height(shapes.point_at(bar, chainage))
        found[rows] |= ((here < 0.5) != (there < 0.5)) & (np.abs(there - here) > 0.25) & (there > 0) & (there < 1)
    return found


def _tail_stress(structure: Structure, wanted: Bools) -> Column:
    shapes = structure.shapes
    stress = np.full(len(wanted), "unknown", dtype="U11")
    rows = np.flatnonzero(wanted)
    bar, points = shapes.bends.bar[rows], shapes.bends.point[rows]
    member = structure.member_at(bar, points)
    under, over = structure.heights(member, points)
    for index, own in rows_by_group(member):
        if structure.bodies[index].kind == "beam":
            stations = structure.bodies[index].frame.local(points[own])[:, [0, 0]]
            stated = structure.concrete.tension_face[index]
            stress[rows[own]] = beam_stress(structure.spans[index], stations, over[own] < under[own], stated)
    return stress


def _weld_distances(structure: Structure) -> Floats:
    """Along a mesh's wire, from each bend to the nearest cross wire."""
    bars, bends = structure.bars, structure.shapes.bends
    rows = np.flatnonzero(bars.in_mesh[bends.bar])
    segments = np.flatnonzero(np.isin(bars.axes.owner, bends.bar[rows]))
    wires = bars.axes[segments]
    found = crossings(structure, wires, 2 * bars.diameter[wires.owner] + 5)
    found = found[bars.element[found.bar] == bars.element[wires.owner[found.stretch]]]
    bend, weld = matches(wires.owner[found.stretch], bends.bar[rows])
    at = (bars.axes.chainage[segments[found.stretch]] + found.along)[weld]
    distances = np.full(len(bends.bar), np.nan)
    distances[rows] = least(
        bend, np.maximum(np.maximum(bends.begin[rows[bend]] - at, at - bends.finish[rows[bend]]), 0), len(rows)
    )
    return distances
