"""The sizes of a whole slab or footing: its depth, its two-way spans, and the piles under it."""

import numpy as np
import shapely

from auditor.measure.spans import points_over
from auditor.structure.bodies import Body
from auditor.structure.structure import Structure

FACTS = ("edge_depth", "short_span", "long_span", "rests_on_columns", "pile_diameter", "pile_edge_distance")


def plate_facts(structure: Structure, body: Body) -> dict[str, float]:
    if body.kind not in ("slab", "footing") or not body.has_regular_shape:
        return {}
    corners = shapely.get_coordinates(body.outline.buffer(-10, join_style="mitre"))
    bottom, top = body.faces_at(np.column_stack([corners, np.zeros(len(corners))]))
    facts = {"edge_depth": float((top - bottom).min(initial=body.size[2]))}
    return facts | (_spans(structure, body) if body.kind == "slab" else _piles(structure, body))


def _spans(structure: Structure, body: Body) -> dict[str, float]:
    panel = structure.panels.get(body.index)
    if panel is None or panel.carried.is_empty or not structure.can_section(body.index):
        return {}
    points = points_over(panel)
    first, second = (panel.bending(way, points) for way in panel.ways)
    spans = np.sort([first.span, second.span], axis=0)[:, first.is_two_way]
    if not spans.size:
        return {}
    return {"short_span": spans[0].max(), "long_span": spans[1].max(), "rests_on_columns": bool(panel.columns)}


def _piles(structure: Structure, body: Body) -> dict[str, float]:
    piles = [pile for pile in structure.concrete.neighbours(body, "pile") if pile.centre[2] < body.centre[2]]
    if not piles:
        return {}
    edge = body.plan.boundary
    return {
        "pile_diameter": max(float(pile.size[1:].max()) for pile in piles),
        "pile_edge_distance": min(float(edge.distance(pile.plan)) for pile in piles),
    }
