"""Dimensions and notes. What was measured is drawn solid and what is required dashed, and each says which it is."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely

from auditor.geometry.vectors import norm, unit
from auditor.report.drawing.canvas import (
    FAULT,
    INK,
    LIMIT,
    THIN,
    WHITE,
    Area,
    Box,
    Lines,
    Mark,
    Pen,
    Text,
    circle,
    polyline,
    text_width,
)
from auditor.report.drawing.views import Viewport
from auditor.support.arrays import Floats

MEASURED, REQUIRED = Pen(FAULT, 0.25), Pen(LIMIT, 0.25, 1.1)
SMALL, LARGE = 2.2, 3.0
TRIES = [
    (far, aside) for far in (0, 4, 8, 13, 19) for aside in (0, -4, 4, 9, -9)
]  # a label's shifts, outwards and along


@dataclass(frozen=True)
class Gauge:
    """The measured length and the required one both run from this point, this way."""

    anchor: Floats
    direction: Floats
    clear: float = 0.0  # how far aside the dimensions stand, to be off the steel
    is_diameter: bool = False
    is_from_face: bool = False
    path: Floats | None = None  # the points that a length follows round a hook


class Reading(NamedTuple):
    length: float | None
    name: str
    value: str
    pen: Pen


def _size(reading: Reading) -> tuple[float, float]:
    return max(text_width(reading.name, SMALL), text_width(reading.value, LARGE)) + 1.8, SMALL + LARGE + 1.4


def _label(box: Box, reading: Reading) -> list[Mark]:
    x, colour = box.left + box.width / 2, reading.pen.colour
    return [
        Area([box.ring], WHITE),
        polyline(box.ring, reading.pen._replace(width=0.15, dash=reading.pen.dash * 0.6)),
        Text((x, box.top + SMALL + 0.1), reading.name, SMALL, colour, "middle"),
        Text((x, box.bottom - 1), reading.value, LARGE, colour, "middle", is_bold=True),
    ]


def _beside(point: Floats, outward: Floats, size: tuple[float, float], window: Box) -> Box:
    """A box that touches a line through a point, on one side of it."""
    centre = point + outward * (np.abs(outward) @ size / 2 + 1.2)
    inner = Box(window.left + 0.5, window.top + 0.5, window.width - 1, window.height - 1)
    return Box(centre[0] - size[0] / 2, centre[1] - size[1] / 2, *size).within(inner)


def _dimension(a: Floats, b: Floats, along: Floats, shift: Floats, pen: Pen) -> list[Mark]:
    beyond, slash = shift + unit(shift), (along + unit(shift)) * 0.7
    witnesses = np.array([[a, a + beyond], [b, b + beyond]])
    ticks = np.array([[end + shift - slash, end + shift + slash] for end in (a, b)])
    line = polyline([a + shift, b + shift], pen)
    return [Lines(witnesses, pen._replace(width=0.15)), line, Lines(ticks, Pen(pen.colour, 0.4))]


def gauge_marks(viewport: Viewport, gauge: Gauge, readings: list[Reading], steel: Floats) -> list[Mark]:
    """`steel` has points on paper, along the offending bars, which the labels keep off."""
    start = viewport.paper(gauge.anchor)
    step = viewport.paper(gauge.anchor + gauge.direction) - start
    along = unit(step)
    side = np.array([along[1], -along[0]])
    side = -side if side @ (0.3, 1) > 0 else side  # the measured one goes above, or to the left
    lines: list[Mark] = []
    labels: list[Mark] = []
    widest = max((abs(reading.length or 0) for reading in readings), default=0) / viewport.scale
    for reading in readings:
        if reading.length is None:
            continue
        end, outward = start + step * reading.length, side if reading.pen == MEASURED else -side
        shift = outward * (gauge.clear / viewport.scale + 2.5 + (widest / 2 if gauge.is_diameter else 0))
        middle = (start + end) / 2 + shift
        if gauge.path is not None:
            beside = _beside_path(viewport.paper(gauge.path), reading.length / viewport.scale, shift)
            lines += _path_dimension(beside, reading.pen)
            middle = beside[:2].mean(axis=0)
        else:
            if gauge.is_diameter:
                pen = reading.pen if reading.pen.dash else THIN
                lines.append(circle((start + end) / 2, float(norm(end - start)) / 2, pen))
            elif reading.pen == REQUIRED:
                reach = viewport.box.width if gauge.is_from_face else float(norm(shift))
                lines.append(_within(viewport.box, end - side * reach, end + side * reach))
            lines += _dimension(start, end, along, shift, reading.pen)
        tries = [
            _beside(middle + outward * far + along * aside, outward, _size(reading), viewport.box)
            for far, aside in TRIES
        ]
        box = next((box for box in tries if not _covers(box, steel, gauge.clear / viewport.scale + 0.5)), tries[0])
        lines += [polyline([middle, box.centre], reading.pen._replace(width=0.15))] if box != tries[0] else []
        labels += _label(box, reading)
        steel = np.concatenate([steel, box.ring, [box.centre]])
    return lines + labels


def _beside_path(path: Floats, length: float, shift: Floats) -> Floats:
    """A line beside a path for this length of it, drawn straight on where the path is shorter."""
    path = path[np.append(True, norm(np.diff(path, axis=0)) > 1e-3)]
    path = np.vstack([path, path[-1] + unit(path[-1] - path[-2]) * (length + 1)])
    chainage = np.append(0, norm(np.diff(path, axis=0)).cumsum())
    cut = [np.interp(length, chainage, column) for column in path.T]
    line = shapely.linestrings(np.vstack([path[: max((chainage < length).sum(), 1)], cut]))
    first = path[1] - path[0]
    beside = line.offset_curve(float(norm(shift)) * np.sign(first[0] * shift[1] - first[1] * shift[0]))
    return shapely.get_coordinates(beside) if beside.length else np.array([path[0] + shift] * 2)


def _path_dimension(points: Floats, pen: Pen) -> list[Mark]:
    ahead = unit(np.array([points[1] - points[0], points[-1] - points[-2]]))
    half = ahead[:, ::-1] * (1.2, -1.2)
    ticks = np.stack([points[[0, -1]] - half, points[[0, -1]] + half], axis=1)
    return [polyline(points, pen), Lines(ticks, Pen(pen.colour, 0.4))]


def _covers(box: Box, points: Floats, margin: float) -> bool:
    return bool((np.abs(points - box.centre) < (box.width / 2 + margin, box.height / 2 + margin)).all(axis=1).any())


def _within(box: Box, a: Floats, b: Floats) -> Lines:
    points = np.linspace(a, b, 200)
    points = points[(np.abs(points - box.centre) < (box.width / 2, box.height / 2)).all(axis=1)]
    return polyline(points[[0, -1]] if len(points) else np.zeros((0, 2)), REQUIRED)


def note_marks(viewport: Viewport, points: Floats, readings: list[Reading]) -> list[Mark]:
    """For what is no length: the values beside the view or at its top, with a leader to the nearest of the points."""
    window, targets = viewport.box, viewport.paper(points)
    sizes = [_size(reading) for reading in readings]
    if not sizes:
        return []
    width, height = sum(size[0] + 1 for size in sizes), sizes[0][1]
    is_above = targets[:, 1].mean() < window.centre[1] + 1 or viewport.used.width + 2 * width > window.width
    left = min(viewport.used.right, window.right - width)
    top = max(viewport.used.top - height, window.top + 1) if is_above else viewport.used.bottom - height - 1
    start = np.array([left + sizes[0][0] / 2, top + height / 2])
    marks: list[Mark] = [polyline([start, targets[norm(targets - start).argmin()]], MEASURED._replace(width=0.18))]
    for reading, size in zip(readings, sizes):
        marks += _label(Box(left, top, *size), reading)
        left += size[0] + 1
    return marks


def size_marks(viewport: Viewport, a: Floats, b: Floats, outward: Floats, text: str) -> list[Mark]:
    """One of the concrete's own dimensions, between two points on paper. It is left out where it has no room."""
    size = (text_width(text, 2.4) + 0.6, 2.8)
    point = (a + b) / 2 + outward * 2.5
    box = _beside(point - outward * 0.7, outward, size, viewport.box)
    inside = np.abs(np.array([a, b]) + outward * 3.5 - viewport.box.centre) < (
        viewport.box.width / 2,
        viewport.box.height / 2,
    )
    if not inside.all() or (box.centre - point) @ outward < np.abs(outward) @ size / 2:
        return []
    label = Text((box.left + box.width / 2, box.bottom - 0.5), text, 2.4, INK, "middle")
    return [*_dimension(a, b, unit(b - a), outward * 2.5, THIN), Area([box.ring], WHITE), label]
