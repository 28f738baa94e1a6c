"""Openings in slabs and walls, doors among them, however the plate is cut into solids."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from auditor.geometry.solids import Shape
from auditor.structure.bodies import HAIRLINE, Body
from auditor.structure.plates import Panel
from auditor.structure.structure import Structure
from auditor.support.arrays import components, rows_by_group

SMALLEST = 150.0  # bars are pushed aside round a smaller hole
ENCLOSED = 0.55  # of a notch's perimeter, along the plate: less than three sides is only a corner of its outline
FRAMED = 0.4  # of an opening's perimeter, on beams or walls, which then carry what it cuts


@dataclass(frozen=True)
class Opening:
    """The shapes are in the panel's own axes."""

    panel: Panel
    shape: Shape
    plate: Shape  # the panel's concrete, with that of its neighbours in the same plane


def find_openings(structure: Structure) -> list[Opening]:
    panels = [panel for index, panel in structure.panels.items() if structure.can_section(index)]
    panels = [panel for panel in panels if panel.body.kind != "footing"]
    number = {panel.body.index: row for row, panel in enumerate(panels)}
    pairs = [
        (number[panel.body.index], number[other.index])
        for panel in panels
        for other in structure.concrete.neighbours(panel.body, panel.body.kind, gap=HAIRLINE)
        if other.index in number
        and _in_one_plane(panel.body, other)
        and structure.concrete.cast_together(panel.body, other)
    ]
    group = components(len(panels), *np.array(pairs, dtype=np.int64).reshape(-1, 2).T)
    return [found for _, rows in rows_by_group(group) for found in _in_plate(structure, [panels[row] for row in rows])]


def _in_one_plane(a: Body, b: Body) -> bool:
    apart = abs((b.centre - a.centre) @ a.frame.axes[2])
    return bool(abs(a.frame.axes[2] @ b.frame.axes[2]) > 0.9999 and apart < min(a.size[2], b.size[2]) / 4)


def _seen(shape: Shape, source: Body, target: Body) -> Shape:
    return shapely.transform(
        shape, lambda xy: target.frame.local(source.frame.world(np.pad(xy, ((0, 0), (0, 1)))))[:, :2]
    )


def _in_plate(structure: Structure, panels: list[Panel]) -> Iterator[Opening]:
    first = panels[0].body
    outlines = [_seen(panel.body.outline, panel.body, first) for panel in panels]
    plate = shapely.union_all(shapely.buffer(outlines, HAIRLINE, join_style="mitre")).buffer(
        -HAIRLINE, join_style="mitre"
    )
    voids = shapely.get_parts((plate.convex_hull - plate).buffer(-SMALLEST / 2, join_style="mitre"))
    voids = [void.buffer(SMALLEST / 2, join_style="mitre") for void in voids if not void.is_empty]
    carried = shapely.union_all([_seen(panel.carried, panel.body, first) for panel in panels] if voids else [])
    for void in voids:
        rim = void.exterior
        if (rim & plate.buffer(5)).length < ENCLOSED * rim.length or (
            rim & carried.buffer(100)
        ).length > FRAMED * rim.length:
            continue
        middle = first.frame.world(
            np.array([[*void.representative_point().coords[0], (first.low + first.high)[2] / 2]])
        )
        panel = max(zip(panels, outlines), key=lambda pair: round((rim & pair[1].buffer(5)).length))[0]
        if not any(other.solid.contains(middle)[0] for other in structure.concrete.neighbours(panel.body)):
            yield Opening(panel, _seen(void, first, panel.body), _seen(plate, first, panel.body))
