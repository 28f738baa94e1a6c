"""A slab that rests on columns: the bars through each column, the links round it, and the slab's free edges."""

from collections.abc import Callable, Iterator
from itertools import product
from typing import Any

import numpy as np
import shapely

from auditor.facts import Part, Table
from auditor.geometry.frames import Frame
from auditor.geometry.sections import edges_of
from auditor.geometry.solids import Shape
from auditor.geometry.vectors import cross, norm, unit
from auditor.measure.openings import BACK, closed_share
from auditor.measure.rows import Rows
from auditor.structure.bodies import Body
from auditor.structure.gates import Gate, Passing, bars_through, through_each
from auditor.structure.lap_splices import Laps
from auditor.structure.part_names import bearing
from auditor.structure.plates import Panel
from auditor.structure.structure import Structure
from auditor.support.arrays import Bools, Floats, Ints
from auditor.support.text import Phrase

INNER = 3.0  # depths of slab all round a column that is not at an edge
FURTHEST_LINK = 5.0  # depths from the column
FEWEST_LINKS = 4  # legs; fewer are not a layout
SHORTEST_EDGE = 1000.0
FURTHEST_EDGE_BAR = 1000.0


def _flat_slabs(structure: Structure) -> list[Panel]:
    return [panel for index, panel in structure.panels.items() if panel.posts and structure.can_section(index)]


def column_head_table(structure: Structure, laps: Laps, is_loaded: Callable[[Ints, Floats], Bools]) -> Table:
    rows = Rows("column_head", structure.bars)
    heads = [(panel, column, shape) for panel in _flat_slabs(structure) for column, shape in _once(panel.posts)]
    for (panel, column, shape), passing in zip(
        heads, through_each(structure, laps, [_gates(one[0], one[2]) for one in heads])
    ):
        body, through, round_it, upright = panel.body, passing[:2], passing[2:4], passing[4]
        mats = [bars.main for bars in round_it]
        counts, bars, depths = [], [], []
        for way, crossing in zip(panel.ways, (bars.main for bars in through)):
            half = np.ptp(way.edges(shape)[:, 0, 0]) / 2
            goes_on = [way.is_spliced | (way.length > half + 50) for way in (crossing.ahead, crossing.behind)]
            bottom, top = crossing[(crossing.z < 0) & goes_on[0] & goes_on[1]], crossing[crossing.z > 0]
            counts.append(np.ceil(bottom.share.sum()))
            bars.append(bottom.bar)
            depths.append(body.size[2] / 2 + top.z.mean() if len(top) else 0.8 * body.size[2])
        effective, centre = float(np.mean(depths)), _frame(body, shape, body.frame.axes[0]).origin
        around = shapely.get_coordinates(shape.buffer(INNER * body.size[2], quad_segs=1))
        probes = body.frame.world(np.column_stack([around, np.full(len(around), (body.low + body.high)[2] / 2)]))
        links, link_facts = _punching_links(structure, panel, shape, upright, effective)
        facts = {
            "is_inner": len(set(structure.concrete.holders(probes)[0].tolist())) > 0.8 * len(probes),
            "bars_through": min(counts),
            "top_share": min(100 * bars[bars.z > 0].steel / max(bars[bars.z < 0].steel, 1) for bars in mats),
            "has_forces": bool(is_loaded(np.array([body.index]), body.frame.axes[:1])[0]),
            "depth": body.size[2],
            "effective_depth": effective,
        }
        name = structure.model.elements[column.member.element].title
        key = "column/" + ",".join(f"{value:.0f}" for value in body.frame.local(centre)[:2] // 100)
        part = Part(key, Phrase("round {column}", column=name))
        rows.add(body.index, part, centre, np.concatenate([*bars, links.bar]), facts | link_facts)
    return rows.table()


def _once(posts: list[tuple[Body, Shape]]) -> Iterator[tuple[Body, Shape]]:
    """A column may be several solids."""
    for number, (column, shape) in enumerate(posts):
        if not any(other.contains(shape.centroid) for _, other in posts[:number]):
            yield column, shape


def _frame(body: Body, shape: Shape, x: np.ndarray) -> Frame:
    origin = body.frame.world(np.array([*shape.centroid.coords[0], (body.low[2] + body.high[2]) / 2]))
    return Frame(origin, np.array([x, cross(body.frame.axes[2], x), body.frame.axes[2]]))


def _gates(panel: Panel, shape: Shape) -> list[Gate]:
    body, gates = panel.body, []
    for beside, way in product((0, INNER * body.size[2]), panel.ways):
        half = float(np.ptp(way.edges(shape)[:, 0, 1])) / 2 + beside
        gates.append(
            Gate.at(_frame(body, shape, way.direction), 0, (-half, half), (-body.size[2] / 2, body.size[2] / 2))
        )
    reach = np.sqrt(shape.area) + FURTHEST_LINK * body.size[2]
    return [*gates, Gate.level(_frame(body, shape, body.frame.axes[0]), 0, (-reach, reach), (-reach, reach))]


def _punching_links(
    structure: Structure, panel: Panel, shape: Shape, upright: Passing, effective: float
) -> tuple[Passing, dict[str, Any]]:
    shapes, body = structure.shapes, panel.body
    points = shapely.points(body.frame.local(upright.point)[:, :2])
    distance = shapely.distance(shape, points)
    is_short = shapes.length[upright.bar] < np.where(upright.is_link, 12, 3) * body.size[2]
    is_link = is_short & (upright.cosine > 0.6) & ~shapes.is_chair[upright.bar]
    # The U bars of an edge stand in the slab too.
    is_link &= shapely.distance(body.outline.boundary, points) > np.where(upright.is_link, 0, BACK / 2)
    is_link &= (distance > 0) & (distance < FURTHEST_LINK * body.size[2])
    if is_link.sum() < FEWEST_LINKS:
        return upright[:0], {}
    links, points, distance = upright[is_link], points[is_link], distance[is_link]
    ordered = np.sort(distance)
    ring = shape.buffer(ordered[0]).exterior
    # The first ring is judged by its legs' bearings, since a square grid has none at one distance.
    along = np.sort(shapely.line_locate_point(ring, points[distance < ordered[0] + 0.6 * effective]))
    gaps = np.diff(np.append(along, along[0] + ring.length))
    middles = shapely.line_interpolate_point(ring, (along + gaps / 2) % ring.length)
    in_slab = shapely.contains(body.outline.buffer(-BACK), middles)
    return links, {
        "first_link": ordered[0],
        "last_link": ordered[-1],
        "ring_spacing": float(np.diff(ordered).max()),
        "leg_spacing": float(gaps[in_slab].max(initial=0)),
        "hooked_share": 100 * float(np.mean((links.ahead.turn > 0) & (links.behind.turn > 0))),
        "link_diameter": float(links.diameter.min()),
    }


def edge_table(structure: Structure, laps: Laps) -> Table:
    rows = Rows("slab_edge", structure.bars)
    edges = [(panel.body, *edge) for panel in _flat_slabs(structure) for edge in _free_edges(structure, panel)]
    gates = [Gate.at(frame, -BACK, (-half, half), (-body.size[2] / 2, body.size[2] / 2)) for body, frame, half in edges]
    alongs = through_each(structure, laps, [_gates_along(*edge) for edge in edges])
    for (body, frame, _), passing, along in zip(edges, bars_through(structure, laps, gates), alongs):
        bars = passing[passing.cosine > 0.7]
        turned = bars[(bars.ahead.turn >= 60) & (bars.ahead.straight < 2 * BACK)]
        legs = np.where(turned.behind.is_spliced, np.inf, turned.behind.straight + turned.ahead.straight)
        facts = {
            "closed_share": closed_share(bars) or 0.0,
            "leg_length": float(np.median(legs)) if len(legs) else np.nan,
            "to_edge_bars": max(
                (-cut.z[is_at_face]).min(initial=FURTHEST_EDGE_BAR)
                for cut in (each.square for each in along)
                for is_at_face in (cut.y < 0, cut.y > 0)
            ),
            "depth": body.size[2],
        }
        angle = bearing(frame.axes[0])
        part = Part(f"edge/{angle}", Phrase("free edge at {angle}° to X", angle=angle))
        rows.add(body.index, part, frame.origin, bars.bar, facts, along=frame.axes[0])
    return rows.table()


def _gates_along(body: Body, frame: Frame, half: float) -> list[Gate]:
    z = body.size[2] / 2
    stations = np.linspace(200 - half, half - 200, int(half // 500) + 2)
    return [Gate.sideways(frame, y, (-z, z), (-FURTHEST_EDGE_BAR, 0)) for y in stations]


def _free_edges(structure: Structure, panel: Panel) -> Iterator[tuple[Frame, float]]:
    """Each with x out of the slab, and half its length."""
    body = panel.body
    rim = shapely.orient_polygons(
        shapely.polygons(shapely.get_exterior_ring(shapely.get_parts(body.outline.simplify(5))))
    )
    for ends in edges_of(rim):
        start, end = body.frame.world(np.column_stack([ends, np.full(2, (body.low[2] + body.high[2]) / 2)]))
        along = unit(end - start)
        frame = Frame((start + end) / 2, np.array([cross(along, body.frame.axes[2]), along, body.frame.axes[2]]))
        length, line = float(norm(end - start)), shapely.linestrings(ends)
        probes = frame.world(np.array([[50, share * length, 0] for share in (-0.35, 0.05, 0.35)]))
        is_held = (line & panel.lines.buffer(BACK)).length > length / 2 or len(
            structure.concrete.holders(probes)[0]
        ) > 1
        if length > SHORTEST_EDGE and not is_held:
            yield frame, length / 2 - 100
