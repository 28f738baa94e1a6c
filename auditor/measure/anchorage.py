"""How far each bar goes on past a support's face, and how much of a span's bottom steel gets there."""

from dataclasses import dataclass, replace

import numpy as np

from auditor.facts import Table
from auditor.geometry.boxes import overlapping
from auditor.geometry.curves import Curves
from auditor.geometry.depths import REACH
from auditor.geometry.vectors import across, dot, norm, unit
from auditor.measure.cover import sideways_cover
from auditor.measure.laps import bond_columns
from auditor.measure.rows import Rows
from auditor.structure.bar_ends import follow, spliced_ends
from auditor.structure.crossing_bars import crossings
from auditor.structure.lap_splices import Laps
from auditor.structure.structure import Structure
from auditor.structure.support_faces import Approach, find_approaches
from auditor.support.arrays import Bools, Column, Floats, Ints, greatest, starts_of, total

LONGEST = 2500.0  # of an anchorage, along which transverse steel is looked for


@dataclass(frozen=True)
class Ends:
    bar: Ints
    member: Ints
    location: Floats
    towards: Floats
    columns: dict[str, Column]


def measure_anchorage(structure: Structure, laps: Laps) -> tuple[Ends, Table]:
    """The rows of `end`, and the table `support`."""
    approaches = find_approaches(structure, laps)
    spliced = spliced_ends(structure, laps)

    # The top bars at a support are anchored on both sides of its face.
    into_span = [
        replace(one, role="span", towards=-one.towards, to_face=-one.to_face) for one in approaches if one.role == "top"
    ]
    every = approaches + into_span
    group = np.repeat(np.arange(len(every)), [len(one.legs) for one in every]).astype(np.int64)
    legs = np.concatenate([np.zeros(0, dtype=np.int64), *(one.legs for one in every)])
    points, towards = (
        np.concatenate([np.zeros((0, 3)), *(getattr(one, name) for one in every)]) for name in ("points", "towards")
    )
    to_face = np.concatenate([np.zeros(0), *(one.to_face for one in every)])
    to_axis = np.concatenate([np.zeros(0), *(np.broadcast_to(one.to_axis, len(one.legs)) for one in every)])

    def of_approach(name: str, kind: type) -> Column:
        return np.array([getattr(one, name) for one in every], dtype=kind)[group]

    onward = follow(structure, spliced, legs, points, towards)
    bar, member, role = structure.shapes.legs.owner[legs], of_approach("member", int), of_approach("role", str)
    length, straight = np.maximum(onward.length - to_face, 0), np.maximum(onward.straight - to_face, 0)
    reach = np.where(onward.is_spliced, np.inf, length)
    area = np.pi / 4 * structure.bars.diameter[bar] ** 2 / (1 + laps.is_lapped_at(bar, points))
    span_area = np.maximum(of_approach("span_area", float), 1)
    faces = points + towards * to_face[:, None]
    columns = {
        "role": role,
        "stress": np.where(role == "upright", "unknown", "tension"),
        "length": length,
        "straight_length": straight,
        "hook_angle": onward.turn,
        "ends_in_hook": onward.ends_in_hook,
        "past_axis": length - to_axis,
        "is_longest": reach >= greatest(group, reach, len(every))[group] - 1,
        "is_cantilever": of_approach("is_cantilever", bool),
        "is_end_support": of_approach("is_end", bool),
        "share_beyond": 100 * _area_beyond(group, reach, area) / span_area,
        **_hook_columns(structure, bar, onward.bend, straight),
        **bond_columns(structure, member, points, towards),
        **_transverse_columns(structure, bar, faces, towards, straight, ~onward.is_spliced & (role == "upright")),
    }
    kept = ~onward.is_spliced
    ends = Ends(
        bar[kept], member[kept], faces[kept], towards[kept], {name: column[kept] for name, column in columns.items()}
    )
    return ends, _support_table(structure, approaches, total(group, area * (reach > 0), len(every)))


def _hook_columns(structure: Structure, bar: Ints, bend: Ints, straight: Floats) -> dict[str, Column]:
    bends, diameter, rows = structure.shapes.bends, structure.bars.diameter[bar], np.flatnonzero(bend >= 0)
    mandrel, side_cover, turning = np.full((3, len(bar)), np.nan)
    radius, angle = bends.radius[bend[rows]], bends.angle[bend[rows]]
    mandrel[rows] = np.where(np.isnan(radius), structure.bars.stated_mandrel[bar[rows]], 2 * radius - diameter[rows])
    turning[rows] = np.nan_to_num(radius) * np.sin(np.minimum(angle, np.pi / 2)) + diameter[rows] / 2
    if structure.wants("side_cover", of=("end",)):
        reach = sideways_cover(structure, bends.point[bend[rows]], bends.normal[bend[rows]])
        side_cover[rows] = np.clip(reach - diameter[rows] / 2, 0, REACH)
    projected = straight + np.nan_to_num(turning) * (straight > 0)
    return {"mandrel": mandrel, "side_cover": side_cover, "projected_length": projected}


def _area_beyond(group: Ints, reach: Floats, area: Floats) -> Floats:
    """For each bar, the area of those at its support that go further in than it does."""
    order = np.lexsort((-reach.round(), group))
    before = np.cumsum(area[order]) - area[order]
    new_group = starts_of(group[order])
    new_reach = new_group | starts_of(reach.round()[order])
    beyond = np.empty(len(group))
    beyond[order] = before[new_reach][np.cumsum(new_reach) - 1] - before[new_group][np.cumsum(new_group) - 1]
    return beyond


def _transverse_columns(
    structure: Structure, bar: Ints, faces: Floats, towards: Floats, straight: Floats, is_upright: Bools
) -> dict[str, Column]:
    bars = structure.bars
    rows = np.flatnonzero((is_upright | bars.in_mesh[bar]) & (straight > 1))
    stretches = Curves.lines(
        faces[rows], faces[rows] + towards[rows] * np.minimum(straight[rows], LONGEST)[:, None], bar[rows]
    )
    found = crossings(structure, stretches)
    tie_area, wires = np.zeros(len(bar)), np.zeros(len(bar))
    tie_area[rows] = found[structure.hosts.is_link[found.bar]].area(structure, len(rows))
    wires[rows] = np.bincount(
        found.stretch[bars.element[found.bar] == bars.element[bar[rows[found.stretch]]]], minlength=len(rows)
    )
    return {"tie_area": tie_area, "cross_wires": wires, "wire_spacing": _wire_spacing(structure, bar, faces, towards)}


def _wire_spacing(structure: Structure, bar: Ints, faces: Floats, towards: Floats) -> Floats:
    """From each wire to the next of its mesh at the same face."""
    spacing = np.full(len(bar), np.inf)
    rows = np.flatnonzero(structure.bars.in_mesh[bar])
    i, j = (rows[side] for side in overlapping((faces[rows] - 200, faces[rows] + 200)))
    beside = (structure.bars.element[bar[i]] == structure.bars.element[bar[j]]) & (bar[i] != bar[j])
    beside &= dot(towards[i], towards[j]) > 0.99
    i, j = i[beside], j[beside]
    np.minimum.at(spacing, np.concatenate([i, j]), np.tile(norm(across(faces[i] - faces[j], towards[i])), 2))
    return spacing


def _support_table(structure: Structure, approaches: list[Approach], arriving: Floats) -> Table:
    rows = Rows("support", structure.bars)
    for approach, area in zip(approaches, arriving):
        if approach.part:
            facts = {
                "arriving_share": 100 * area / approach.span_area if approach.span_area else np.nan,
                "top_share": 100 * approach.top_area / approach.span_area if approach.span_area else np.nan,
                "is_end_support": approach.is_end,
                "hanger_area": _hanger_area(structure, approach),
            }
            bars, along = structure.shapes.legs.owner[approach.legs], unit(approach.towards.sum(axis=0))
            rows.add(approach.member, approach.part, approach.face_point, bars, facts, along=along)
    return rows.table()


def _hanger_area(structure: Structure, approach: Approach) -> float:
    """The links of a carrying beam about the beam that hangs from its side. NaN at any other support."""
    if approach.support is None or not approach.support.is_beam:
        return np.nan
    carrier, body = structure.cages[approach.support.by], structure.bodies[approach.member]
    junction = carrier.body.frame.local(approach.face_point)
    if junction[2] - body.size[2] / 2 > carrier.body.high[2] - 50 or not len(carrier.steel):
        return np.nan
    stations = carrier.body.frame.local(structure.shapes.centre[carrier.links])[:, 0]
    near = carrier.links[np.abs(stations - junction[0]) <= (body.size[1] + carrier.body.size[2]) / 2]
    return float(2 * (np.pi / 4 * structure.bars.diameter[near] ** 2).sum())
