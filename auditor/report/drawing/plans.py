"""A storey's key plan: its concrete from above, a cross at each finding, and a tag on each member that has any."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely

from auditor.geometry.vectors import UP, norm
from auditor.report.drawing.canvas import (
    FAULT,
    INK,
    QUIET,
    THIN,
    WHITE,
    Area,
    Box,
    Figure,
    Lines,
    Mark,
    Pen,
    Text,
    polyline,
    text_width,
)
from auditor.report.drawing.figures import BORDER, WIDTH
from auditor.report.drawing.scene import Scene
from auditor.report.drawing.sites import AROUND, PLAN
from auditor.report.drawing.views import CAPTION, View, Viewport
from auditor.support.arrays import Floats, label, least_in_group

FILLS = {
    "footing": "#eceef1",
    "slab": "#f5f6f8",
    "beam": "#dde1e6",
    "wall": "#b4bbc3",
    "pile": "#b4bbc3",
    "column": "#6b737c",
}
TALLEST, TALLEST_IF_CROWDED, CROWDED = 95.0, 170.0, 40
TAG = 2.5
MOST_TAGS, MOST_CROSSES = 250, 1500
# Where a tag is tried: on its member, then ever further round it.
TRIES = np.array(
    [(0.0, 0.0)]
    + [
        (reach * 1.3 * np.cos(turn), reach * np.sin(turn))
        for reach in (4.5, 8, 12)
        for turn in np.radians([-45, -135, 45, 135, -90, 90, 0, 180])
    ]
)


class Tag(NamedTuple):
    member: int
    text: str
    fails: bool


@dataclass(frozen=True)
class KeyPlan:
    figure: Figure
    untagged: int  # members whose tags had no room
    origin: list[float]  # the world's (0, 0) on paper
    scale: float


def key_plan(scene: Scene, title: str, members: list[int], tags: list[Tag], places: Floats, lang: str) -> KeyPlan:
    shown = np.concatenate([places, *(scene.bodies[member].solid.bounds for member in members)])
    margin = 0.06 * float(np.ptp(shown[:, :2], axis=0).max()) + 300
    corners = (np.array([shown.min(axis=0), shown.max(axis=0)])[:, None] + AROUND * margin).reshape(-1, 3)
    view = View.along(PLAN, np.zeros(3), UP, np.eye(3)[0], corners, 1e9)
    scale = view.scale_in(Box(0, 0, WIDTH, TALLEST_IF_CROWDED if len(tags) > CROWDED else TALLEST))
    height = float(np.ceil(max(view.size[1] / scale, 30) + CAPTION))
    port = Viewport(view, Box(0, 0, WIDTH, height))
    marks = [*_concrete(scene, port, members), _crosses(port.paper(places)), *_compass(port.box)]
    tagged, count = _tags(scene, port, tags) if len(tags) <= MOST_TAGS else ([], 0)
    if count < 0.8 * len(tags):  # so many tags would hide the plan
        tagged, count = [], 0
    marks += [*tagged, polyline(port.box.ring, BORDER), *port.caption(lang)]
    origin = port.paper(-scene.model.origin).round(3).tolist()
    return KeyPlan(Figure(WIDTH, height, title, marks), len(tags) - count, origin, port.scale)


def _concrete(scene: Scene, port: Viewport, members: list[int]) -> list[Mark]:
    marks: list[Mark] = []
    for kind, fill in FILLS.items():
        plans = [scene.bodies[member].plan for member in members if scene.bodies[member].kind == kind]
        rings = [
            port.placed(shapely.get_coordinates(ring) - port.view.frame.origin[:2])
            for ring in shapely.get_rings(shapely.get_parts(shapely.orient_polygons(np.array(plans, dtype=object))))
        ]
        edges = np.concatenate([np.zeros((0, 2, 2)), *(polyline(ring, THIN).segments for ring in rings)])
        marks += [Area(rings, fill), Lines(edges, Pen(QUIET, 0.15))]
    return marks


def _crosses(points: Floats) -> Lines:
    points = points[least_in_group(label(*(points / 1.2).round().T))[:MOST_CROSSES]] if len(points) else points
    arms = np.array([[(-0.6, -0.6), (0.6, 0.6)], [(-0.6, 0.6), (0.6, -0.6)]])
    return Lines((points[:, None, None] + arms).reshape(-1, 2, 2), Pen(FAULT, 0.25))


def _compass(box: Box) -> list[Mark]:
    x, y = box.left + 2, box.bottom - 2
    return [
        polyline([(x, y - 5), (x, y), (x + 5, y)], THIN),
        Text((x + 5.5, y + 0.7), "X", 2.2, QUIET),
        Text((x, y - 5.6), "Y", 2.2, QUIET, "middle"),
    ]


def _tags(scene: Scene, port: Viewport, tags: list[Tag]) -> tuple[list[Mark], int]:
    """Members that fail come first, and have a filled tag."""
    taken = np.zeros((0, 4))  # centre and half size
    leaders, filled, hollow = list[list[Floats]](), list[Floats](), list[Floats]()
    texts: list[Mark] = []
    for tag in sorted(tags, key=lambda tag: not tag.fails):
        body = scene.bodies[tag.member]
        if body.plan.is_empty:
            continue
        target = port.paper(np.array([*body.plan.representative_point().coords[0], 0.0]))
        half = np.array([text_width(tag.text, TAG) / 2 + 0.8, TAG / 2 + 0.5])
        # A tag would hide a member as small as a column.
        centres = target + TRIES[1 if max(np.ptp(body.solid.bounds[:, :2], axis=0)) / port.scale < 12 else 0 :]
        is_free = ~(np.abs(centres[:, None] - taken[:, :2]) < half + taken[:, 2:] + 0.4).all(axis=2).any(axis=1)
        is_free &= (np.abs(centres - port.box.centre) + half < (port.box.width / 2, port.box.height / 2)).all(axis=1)
        if not is_free.any():
            continue
        centre = centres[is_free.argmax()]
        taken = np.vstack([taken, [*centre, *half]])
        leaders += [[target, centre]] if norm(centre - target) else []
        (filled if tag.fails else hollow).append(Box(*(centre - half), *(2 * half)).ring)
        at = (centre[0], centre[1] + 0.36 * TAG)
        texts.append(Text(at, tag.text, TAG, WHITE if tag.fails else INK, "middle", True, link=tag.text))
    edges = np.reshape([np.stack([ring[:-1], ring[1:]], axis=1) for ring in hollow], (-1, 2, 2))
    boxes: list[Mark] = [Area(filled, FAULT), Area(hollow, WHITE), Lines(edges, Pen(INK, 0.2))]
    return [Lines(np.reshape(leaders, (-1, 2, 2)), THIN), *boxes, *texts], len(texts)
